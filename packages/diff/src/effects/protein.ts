import type { LocationPart } from '@seq/core';
import { isPseudo } from '@seq/core/toolkit';
import { lazy } from '../collections.js';
import { encodedProtein, type Located, statedProtein } from '../features/entry.js';
import type { Lifter } from '../features/lift.js';
import { fivePrime, sizeOf, threePrime } from '../features/place.js';
import type { ProteinEffect } from '../results.js';
import { EFFECT_NAMES, type Outcome } from '../words.js';
import { type Peptide, startOf, stopOf, type Versions } from './ends.js';
import { SharedBases, skippedIn } from './reading.js';
import { hasUnknown, withEndsOf } from './unknown.js';
import { listVariants } from './variants.js';

/** How a CDS came to differ. */
export interface Cause {
  readonly lifter: Lifter;
  readonly isEdited: boolean;
  /** The bounds that the annotation moved, beyond following the sequence. */
  readonly moved: readonly ProteinEffect[];
}

const lengthOf = (protein: string): number => `${protein}*`.indexOf('*');

/** Translations leave out the final stop. It was there if the CDS has room for one more codon, or says that poly(A) completes one. */
export function withStop(cds: Located, protein: string): string {
  const hasRoom = sizeOf(cds.feature.parts) - skippedIn(cds) >= 3 * protein.length + 3;
  return hasRoom || cds.feature.getAll('transl_except').some((value) => /aa:\s*TERM/i.test(value)) ? `${protein}*` : protein;
}

/** After an edit, `/translation` may be stale. But it knows of exceptions, such as RNA editing, that the residues do not show. */
function proteinsOf(pair: readonly Located[], isEdited: boolean): { proteins: string[]; areEncoded: boolean } | undefined {
  const isExcepted = pair.some(({ feature }) => feature.has('exception')) && statedProtein(pair[0]!) !== statedProtein(pair[1]!);
  for (const read of isEdited && !isExcepted ? [encodedProtein, statedProtein] : [statedProtein, encodedProtein]) {
    const proteins = pair.map(read);
    if (proteins.every((protein) => protein !== undefined))
      return { proteins: proteins.map((protein, side) => withStop(pair[side]!, protein)), areEncoded: read === encodedProtein };
  }
  return undefined;
}

function peptideOf(protein: string, readsThroughStops: boolean): Peptide {
  const length = readsThroughStops ? protein.length - Number(protein.endsWith('*')) : lengthOf(protein);
  return { residues: protein.slice(0, length), hasStop: length < protein.length };
}

/** The bounds in which two lists of parts on a record of this length differ. */
export function movedBounds(older: readonly LocationPart[], newer: readonly LocationPart[], length: number): ProteinEffect[] {
  const introns = (parts: readonly LocationPart[]): string =>
    parts
      .slice(1)
      .map((part, index) => [threePrime(parts[index])!, fivePrime(part)!])
      .filter(([end, start]) => (start! - end! - 1) % length !== 0)
      .join();
  const effects: ProteinEffect[] = [];
  if (fivePrime(older[0]) !== fivePrime(newer[0])) effects.push('new-start');
  if (threePrime(older.at(-1)) !== threePrime(newer.at(-1))) effects.push('new-stop');
  if (introns(older) !== introns(newer)) effects.push('new-splicing');
  return effects;
}

function describe(versions: Versions): Required<Pick<Outcome, 'damage'>> & { effects: ProteinEffect[]; variants: string[] } {
  const { before, after, isEdited, moved } = versions;
  const [start, stop] = [startOf(versions), stopOf(versions)];
  const isRespliced = moved.includes('new-splicing');
  const [a0, b0] = [Math.min(start.at.old, stop.at.old), Math.min(start.at.new, stop.at.new)];
  // Where the annotation alone differs, its new bounds say all.
  const isTold = isRespliced || (moved.length > 0 && !isEdited);
  const between = isTold
    ? undefined
    : listVariants(before.residues, after.residues, { a0, a1: stop.at.old, b0, b1: stop.at.new });
  const found = new Set<ProteinEffect | false | undefined>([
    ...start.effects,
    ...stop.effects,
    ...(isEdited ? [] : moved),
    isRespliced && 'new-splicing',
    between?.hasIndel && 'in-frame-indel',
    between?.hasSubstitution && 'amino-acid-change',
  ]);
  const effects = (Object.keys(EFFECT_NAMES) as ProteinEffect[]).filter((effect) => found.has(effect));
  const last = stop.variant && (!isTold || stop.damage.length > 0) ? [stop.variant] : [];
  return {
    effects: effects.length > 0 ? effects : ['silent'],
    variants: [...(between?.variants ?? []), ...last],
    damage: [...start.damage, ...stop.damage].sort((a, b) => Number(b === 'frameshift') - Number(a === 'frameshift')),
  };
}

/** What became of a CDS's protein. The two proteins decide, and where they end differently, so does the net frame. */
export function compareProteins(older: Located, newer: Located, { lifter, isEdited, moved }: Cause): Outcome {
  if ([older.feature, newer.feature][isEdited ? 'every' : 'some'](isPseudo)) return {};
  const found = proteinsOf([older, newer], isEdited);
  if (!found) return {};
  const [was, is] = found.proteins as [string, string];
  const [a, b] = [withEndsOf(was, is), withEndsOf(is, was)];
  const lengths = { oldLength: lengthOf(a), newLength: lengthOf(b) };
  // Two /translations that agree do not prove an edit silent.
  if (a === b)
    return isEdited && found.areEncoded && was === is ? { protein: { effects: ['silent'], variants: [], ...lengths } } : {};

  // A working CDS that holds a stop has a meaning for it that the file does not state.
  const wasBroken = isPseudo(older.feature);
  const readsThroughStops = !wasBroken && lengthOf(a) < a.length - 1;
  const [before, after] = [peptideOf(a, readsThroughStops), peptideOf(b, readsThroughStops)];
  // A pseudogene is written in parts to step over what broke it.
  const bounds = wasBroken || isPseudo(newer.feature) ? moved.filter((bound) => bound !== 'new-splicing') : moved;
  const bases = lazy(() => new SharedBases(older, newer, lifter));
  const { effects, variants, damage } = describe({ before, after, newer, bases, isEdited, moved: bounds });
  const harm = wasBroken ? [] : damage;
  // Proteins that differ only where one is unknown are not known to be the same.
  const isUnknown = effects[0] === 'silent' && hasUnknown(a + b);
  return isUnknown ? { damage: harm } : { protein: { effects, variants, ...lengths }, damage: harm };
}
