import { encodeText, reverseComplementResidues } from '@seq/core/toolkit';
import { sum } from '../collections.js';
import { align, NUCLEOTIDE_BITS, PROTEIN_BITS } from './align.js';
import { type Block, blockSize, rotated } from './block.js';
import { findOrigin } from './origin.js';

/** The new sequence laid along the old one: turned round if `reversed`, then read from index `start`. */
export interface Overlay {
  readonly a: Uint8Array;
  readonly b: Uint8Array;
  readonly reversed: boolean;
  readonly start: number;
  readonly edits: readonly Block[];
}

/** What an edit, a flip or a moved origin costs, on top of the residues involved. */
const EVENT_COST = 3;
const NEAR_AN_END = 64;
/** Up to this length, trying the other strand costs next to nothing. */
const SHORT_SEQUENCE = 10_000;
/** Another strand or origin must explain this share of the shorter sequence. */
const LEAST_SHARE = 0.3;

export const otherStrand = (residues: string): string => reverseComplementResidues(residues, /U/.test(residues) ? 'rna' : 'dna');

const cost = ({ edits, reversed, start }: Overlay): number =>
  sum(edits, (edit) => EVENT_COST + blockSize(edit)) + (EVENT_COST + 1) * (Number(reversed) + Number(start > 0));

const sharedPart = ({ a, b, edits }: Overlay): number =>
  (a.length - sum(edits, ({ a0, a1 }) => a1 - a0)) / Math.max(1, Math.min(a.length, b.length));

/** Finds the strand and origin at which two upper-case sequences differ least. */
export function overlay(older: string, newer: string, circular: boolean, protein: boolean): Overlay {
  const bits = protein ? PROTEIN_BITS : NUCLEOTIDE_BITS;
  const a = encodeText(older);

  function lay(strand: Uint8Array, reversed: boolean, start: number): Overlay {
    const b = rotated(strand, start);
    return { a, b, reversed, start, edits: align(a, b, bits) };
  }
  const better = (usual: Overlay, other: Overlay): Overlay =>
    cost(other) < cost(usual) && sharedPart(other) >= LEAST_SHARE ? other : usual;

  function bestOrigin(strand: Uint8Array, reversed: boolean): Overlay {
    const plain = lay(strand, reversed, 0);
    const endsDiffer = plain.edits.some(({ a0, a1 }) => a0 < NEAR_AN_END || a1 > a.length - NEAR_AN_END);
    const mayHaveMoved = circular && a.length > 0 && strand.length > 0 && (endsDiffer || sharedPart(plain) < 0.99);
    const start = mayHaveMoved && findOrigin(a, strand, bits);
    return start ? better(plain, lay(strand, reversed, start)) : plain;
  }

  const forward = bestOrigin(encodeText(newer), false);
  // A near palindrome is much like its own other strand, and still is no more than that.
  const mayBePalindrome = older.length === newer.length && cost(forward) > EVENT_COST + 1 && older.length <= SHORT_SEQUENCE;
  if (protein || (sharedPart(forward) > 0.9 && !mayBePalindrome)) return forward;
  const flipped = otherStrand(newer);
  // A sequence that holds both T and U would not come back from a second flip.
  return otherStrand(flipped) === newer ? better(forward, bestOrigin(encodeText(flipped), true)) : forward;
}
