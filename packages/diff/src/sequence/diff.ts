import { SeqError, type SequenceLike } from '@seq/core';
import { decodeAscii, guessAlphabet } from '@seq/core/toolkit';
import type { SequenceDiffOptions } from '../options.js';
import type { SequenceDiff, SequenceEdit } from '../results.js';
import type { Block } from './block.js';
import { otherStrand, type Overlay, overlay } from './orient.js';

/** Shorter stretches are their own reverse complement too often by chance. */
const SHORTEST_INVERSION = 12;

export const NO_EDITS = { edits: [], origin: 1, reversed: false } as const;

const isProtein = ({ alphabet, residues }: SequenceLike): boolean => (alphabet ?? guessAlphabet(residues)) === 'protein';

function kindOf(older: string, newer: string, protein: boolean): SequenceEdit['kind'] {
  if (older.length !== newer.length) return !older ? 'insertion' : !newer ? 'deletion' : 'replacement';
  return !protein && older.length >= SHORTEST_INVERSION && otherStrand(older) === newer ? 'inversion' : 'substitution';
}

function describe({ a, b, reversed, start }: Overlay, { a0, a1, b0, b1 }: Block, protein: boolean): SequenceEdit {
  const [older, newer] = [decodeAscii(a, a0, a1), decodeAscii(b, b0, b1)];
  const low = reversed ? 2 * b.length - b1 - start : b0 + start;
  const newStart = (start > 0 ? low % b.length : reversed ? b.length - b1 : b0) + 1;
  return { kind: kindOf(older, newer, protein), oldStart: a0 + 1, newStart, old: older, new: newer };
}

/** The substitutions, insertions and deletions between two sequences, and any change of strand or origin. Case is ignored. */
export function diffSequences(older: SequenceLike, newer: SequenceLike, options: SequenceDiffOptions = {}): SequenceDiff {
  const compared = [older, newer].every(({ residues, length }) => residues !== '' || !length);
  if (older.residues === newer.residues) return { identical: true, compared, ...NO_EDITS };
  const [a, b] = [older.residues.toUpperCase(), newer.residues.toUpperCase()];
  if (a === b || !compared) return { identical: a === b, compared, ...NO_EDITS };
  const protein = isProtein(older) || isProtein(newer);
  const laid = overlay(a, b, Boolean(options.circular || older.circular || newer.circular), protein);
  return {
    identical: false,
    compared,
    edits: laid.edits.map((edit) => describe(laid, edit, protein)),
    origin: laid.start > 0 ? b.length - laid.start + 1 : 1,
    reversed: laid.reversed,
  };
}

/** The new residues, in upper case, from the old ones and their diff. Throws if the diff was made from other residues. */
export function applyEdits(older: SequenceLike, { compared, edits, origin, reversed }: SequenceDiff): string {
  const place = { record: older.id };
  if (!compared) throw new SeqError('no-residues', 'the diff has no edits to apply, because a side held no residues', place);
  const residues = older.residues.toUpperCase();
  let result = '';
  let done = 0;
  for (const edit of edits) {
    const start = edit.oldStart - 1;
    if (start < done || start > residues.length || !residues.startsWith(edit.old, start)) {
      throw new SeqError('invalid-argument', `the ${edit.kind} at ${edit.oldStart} does not fit this sequence`, place);
    }
    result += residues.slice(done, start) + edit.new;
    done = start + edit.old.length;
  }
  result += residues.slice(done);
  result = result.slice(origin - 1) + result.slice(0, origin - 1);
  return reversed ? otherStrand(result) : result;
}
