import type { LocationPart } from '@seq/core';
import { isPseudo } from '@seq/core/toolkit';
import { encodeText } from '@seq/core/toolkit';
import type { ProteinDiff, ProteinEffect, SequenceEdit } from '../results.js';
import { align, PROTEIN_BITS } from '../sequence/align.js';
import type { Block } from '../sequence/block.js';
import { encodedProtein, type Entry, statedProtein } from './entry.js';
import { fivePrime, sizeOf, threePrime } from './place.js';

const ORDER: readonly ProteinEffect[] = [
  'frameshift',
  'new-start',
  'new-stop',
  'new-splicing',
  'in-frame-indel',
  'amino-acid-change',
  'silent',
];

const lengthOf = (protein: string): number => `${protein}*`.indexOf('*');

/** Translations leave out the final stop. It was there if the CDS has room for one more codon. */
function withStop({ feature }: Entry, protein: string): string {
  const skipped = Number(feature.get('codon_start') ?? 1) - 1;
  return sizeOf(feature.parts) - skipped >= 3 * protein.length + 3 ? `${protein}*` : protein;
}

/** After an edit, `/translation` may be stale. Without one, it knows of exceptions that the residues do not show. */
function proteinsOf(pair: readonly Entry[], isEdited: boolean): string[] | undefined {
  for (const read of isEdited ? [encodedProtein, statedProtein] : [statedProtein, encodedProtein]) {
    const proteins = pair.map(read);
    if (proteins.every((protein) => protein !== undefined))
      return proteins.map((protein, side) => withStop(pair[side]!, protein));
  }
  return undefined;
}

function movedBoundaries(older: readonly LocationPart[], newer: readonly LocationPart[], length: number): ProteinEffect[] {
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

/** What indels do to a CDS: the ends that they cut off, and the 0-based codon at which the frame first shifts. */
function readIndels({ feature }: Entry, edits: readonly SequenceEdit[]): { cut: ProteinEffect[]; shiftedAt: number } {
  const { parts } = feature;
  const [start, stop] = [Math.abs(fivePrime(parts[0]) ?? 0), Math.abs(threePrime(parts.at(-1)) ?? 0)];
  const cut: ProteinEffect[] = [];
  let shiftedAt = Infinity;
  for (const edit of edits) {
    const [low, high, growth] = [edit.oldStart, edit.oldStart + edit.old.length - 1, edit.new.length - edit.old.length];
    if (growth === 0) continue;
    const [cutsStart, cutsStop] = [low <= start && start <= high, low <= stop && stop <= high];
    if (cutsStart) cut.push('new-start');
    if (cutsStop) cut.push('new-stop');
    if (cutsStart || cutsStop || growth % 3 === 0) continue;
    const at = parts.findIndex((part) => low <= part.end + 1 && high >= part.start - 1);
    const part = parts[at];
    const offset = part ? sizeOf(parts.slice(0, at)) + (part.strand > 0 ? low - part.start : part.end - high) : 0;
    shiftedAt = Math.min(shiftedAt, Math.floor(Math.max(0, offset) / 3));
  }
  return { cut, shiftedAt };
}

/** A change of length, written much as HGVS does. */
function indelName(older: string, newer: string, { a0, a1, b0, b1 }: Block): string {
  const residue = (index: number): string => `${older[index]}${index + 1}`;
  const added = newer.slice(b0, b1);
  if (a0 === a1)
    return a0 > 0 && a0 < older.length ? `${residue(a0 - 1)}_${residue(a0)}ins${added}` : `${a0}_${a0 + 1}ins${added}`;
  return `${residue(a0)}${a1 - a0 > 1 ? `_${residue(a1 - 1)}` : ''}del${added && `ins${added}`}`;
}

/** Lists changed residues up to the first that ends the likeness, and adds their effects. */
function listVariants(older: string, newer: string, shiftedAt: number, effects: Set<ProteinEffect>): string[] {
  const [hasNewStart, hasNewStop] = [effects.has('new-start'), effects.has('new-stop')];
  const variants: string[] = [];
  for (const block of align(encodeText(older), encodeText(newer), PROTEIN_BITS)) {
    const { a0, a1, b0, b1 } = block;
    if (hasNewStart && a0 <= 1 && shiftedAt > a1) continue;
    if (a1 >= shiftedAt) {
      let at = a0;
      while (at < a1 && (at < shiftedAt - 1 || older[at] === newer[b0 + at - a0])) at++;
      return at < older.length ? [...variants, `${older[at]}${at + 1}fs`] : variants;
    }
    if (hasNewStop && a1 >= older.length - 1) {
      return newer[b0] === '*' && a0 < a1 ? [...variants, `${older[a0]}${a0 + 1}*`] : variants;
    }
    if (a1 - a0 !== b1 - b0) {
      variants.push(indelName(older, newer, block));
      effects.add('in-frame-indel');
    } else {
      for (let at = a0; at < a1; at++) {
        const [from, to] = [older[at], newer[b0 + at - a0]];
        if (from === to) continue;
        variants.push(`${from}${at + 1}${to}`);
        effects.add(from === '*' || to === '*' ? 'new-stop' : at === 0 && from === 'M' ? 'new-start' : 'amino-acid-change');
        if (to === '*') return variants;
      }
    }
    if (newer.slice(b0, b1).includes('*')) return (effects.add('new-stop'), variants);
  }
  return variants;
}

/** What became of a CDS's protein, given the edits inside it and whether its location did more than follow them. */
export function compareProteins(
  older: Entry,
  newer: Entry,
  edits: readonly SequenceEdit[],
  hasMoved: boolean,
): ProteinDiff | undefined {
  const isEdited = edits.length > 0;
  if ([older.feature, newer.feature][isEdited ? 'every' : 'some'](isPseudo)) return undefined;
  const [before, after] = proteinsOf([older, newer], isEdited) ?? [];
  if (before === undefined || after === undefined || (before === after && !isEdited)) return undefined;
  const lengths = { oldLength: lengthOf(before), newLength: lengthOf(after) };
  // Two /translations that agree do not prove an edit silent.
  if (before === after)
    return encodedProtein(older) && encodedProtein(newer) ? { effects: ['silent'], variants: [], ...lengths } : undefined;

  const { cut, shiftedAt } = readIndels(older, edits);
  const isPlaced = older.span.length > 0;
  const moved = hasMoved && isPlaced ? movedBoundaries(older.places[0].parts, newer.places[0].parts, newer.record.length) : [];
  const effects = new Set<ProteinEffect>(isPlaced ? [...cut, ...moved] : []);
  if (shiftedAt < Infinity) effects.add('frameshift');
  const isTold = moved.length > 0 && (!isEdited || moved.includes('new-splicing'));
  const variants = isTold ? [] : listVariants(before, after, shiftedAt, effects);
  return { effects: ORDER.filter((effect) => effects.has(effect)), variants, ...lengths };
}
