// What became of a protein's two ends. Between them lies the stretch in which residues are compared one by one.
import { baseMasks, codonKey, codonReader, START_CODON } from '@seq/core/toolkit';
import { attempt, type Located } from '../features/entry.js';
import type { Damage, ProteinEffect } from '../results.js';
import type { CodonPair, SharedBases } from './reading.js';
import { fits, hasGapAt } from './unknown.js';
import { indelName, residueName } from './variants.js';

/** A protein as far as it is read. */
export interface Peptide {
  readonly residues: string;
  readonly hasStop: boolean;
}

export interface Versions {
  readonly before: Peptide;
  readonly after: Peptide;
  readonly newer: Located;
  readonly bases: () => SharedBases;
  readonly isEdited: boolean;
  /** The bounds that the annotation moved, beyond following the sequence. */
  readonly moved: readonly ProteinEffect[];
}

export interface End {
  /** Where the stretch that is compared starts, or ends. */
  readonly at: CodonPair;
  readonly effects: readonly ProteinEffect[];
  readonly damage: readonly Damage[];
  readonly variant?: string;
}

/** Two proteins share an end if half of this many residues there agree, which chance gives once in a hundred. */
const WINDOW = 8;

function areAlike(a: string, b: string, at: (step: number) => number): boolean {
  let same = 0;
  for (let step = 0; step < Math.min(WINDOW, a.length, b.length); step++) if (fits(a.at(at(step))!, b.at(at(step))!)) same++;
  return same >= WINDOW / 2;
}

/** Where the bases of an end are too unlike to align, two ends of much the same length are taken for the same one. */
const onlyDiverged = (older: number, newer: number): boolean =>
  Math.min(older, newer) > 1 && Math.abs(older - newer) <= Math.max(WINDOW, 0.2 * Math.max(older, newer));

const codonsOf = ({ residues, hasStop }: Peptide): number => residues.length + Number(hasStop);

function isStartCodon(codon: string, { feature }: Located): boolean {
  const read = attempt(() => codonReader(Number(feature.get('transl_table') ?? 1)));
  return codon.length === 3 && Boolean(read && read(codonKey(baseMasks(), codon, 0)) & START_CODON);
}

export function startOf({ before, after, newer, bases, isEdited, moved }: Versions): End {
  const [a, b] = [before.residues, after.residues];
  const first = newer.feature.parts[0];
  const isPartial = first && (first.strand > 0 ? first.partialStart : first.partialEnd);
  const mayBeLost = isEdited && a.startsWith('M') && !isPartial;
  const mayHaveMoved = moved.includes('new-start') && !(isEdited && areAlike(a, b, (step) => step));
  const shared = mayHaveMoved ? bases().firstInFrame(a.length, b.length) : undefined;
  const isKept = !mayHaveMoved || (!bases().keepsCodon(0) && onlyDiverged(shared?.old ?? a.length, shared?.new ?? b.length));
  const pair = isKept ? undefined : shared;
  const isCutOff = pair !== undefined && pair.old > pair.new && !isStartCodon(bases().formerStart(), newer);
  const hasNoStart = a.startsWith('M') && !b.startsWith('M');
  return {
    // Whatever codon starts a protein is read as M, so the first shared one is not compared.
    at: pair ? { old: pair.old + 1, new: pair.new + 1 } : { old: 0, new: 0 },
    effects: !isKept || hasNoStart ? ['new-start'] : [],
    damage: mayBeLost && (hasNoStart || isCutOff) ? ['start-lost'] : [],
  };
}

/** The first residues that differ, from the last codon that is read in the same frame. */
function partingPoint(a: string, b: string, last: CodonPair): CodonPair {
  const over = Math.max(0, last.old - a.length, last.new - b.length);
  let [older, newer] = [last.old - over, last.new - over];
  for (; older < a.length && a[older] === b[newer]; newer++) older++;
  return { old: older, new: newer };
}

function newStop({ before, after, isEdited, moved }: Versions, at: CodonPair): End {
  const [a, b] = [before.residues, after.residues];
  const [oldRest, newRest] = [a.length - at.old, b.length - at.new];
  const isAnnotated = moved.includes('new-stop');
  const isHarm = isEdited || moved.includes('new-splicing');
  const isEarly = after.hasStop && newRest < oldRest;
  const isLost = !isEarly && before.hasStop && (newRest > oldRest || (!after.hasStop && !isAnnotated));
  function variant(): string | undefined {
    if (oldRest === 0) return isLost && newRest > 0 && !isAnnotated ? `*${a.length + 1}${b[at.new]}` : undefined;
    if (!after.hasStop) return undefined;
    return newRest === 0
      ? `${residueName(a, at.old)}*`
      : indelName(a, `${b}*`, { a0: at.old, a1: a.length, b0: at.new, b1: b.length + 1 });
  }
  const damage: Damage[] = !isHarm ? [] : isEarly ? ['early-stop'] : isLost ? ['stop-lost'] : [];
  return { at, effects: ['new-stop'], damage, variant: variant() };
}

export function stopOf(versions: Versions): End {
  const { before, after, bases, isEdited, moved } = versions;
  const [a, b] = [before.residues, after.residues];
  const kept: End = { at: { old: a.length, new: b.length }, effects: [], damage: [] };
  const isMoved = moved.includes('new-stop');
  const endsLikewise = before.hasStop === after.hasStop;
  if (endsLikewise && (isEdited || !isMoved) && areAlike(a, b, (step) => -1 - step)) return kept;

  const { pair, isShifted } = bases().lastInFrame(codonsOf(before), codonsOf(after));
  if (endsLikewise && pair?.old === codonsOf(before) - 1 && pair.new === codonsOf(after) - 1) return kept;
  const isUnaligned = endsLikewise && !isShifted && !bases().keepsCodon(codonsOf(before) - 1);
  if (isUnaligned && onlyDiverged(a.length - (pair?.old ?? 0), b.length - (pair?.new ?? 0))) return kept;
  const isSameStart = !moved.includes('new-start');
  if (!pair && !(isShifted && isSameStart)) return { ...kept, effects: isMoved || !endsLikewise ? ['new-stop'] : [] };
  const at = partingPoint(a, b, pair ?? { old: 0, new: 0 });
  // The frame beyond a gap is not known.
  if (isEdited && (hasGapAt(a, at.old) || hasGapAt(b, at.new)))
    return { at, effects: [], damage: hasGapAt(b, at.new) ? ['interrupted'] : [] };
  if (!isShifted || at.old === a.length) return newStop(versions, at);
  return {
    at,
    effects: isMoved ? ['frameshift', 'new-stop'] : ['frameshift'],
    damage: after.hasStop && b.length - at.new < a.length - at.old ? ['frameshift', 'early-stop'] : ['frameshift'],
    variant: `${residueName(a, at.old)}fs`,
  };
}
