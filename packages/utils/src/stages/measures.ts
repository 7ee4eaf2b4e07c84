import type { Cursor } from '../cursor.js';

let errorChances: Float64Array | undefined;

/** The Phred score of a record's mean chance of error, or nothing if it has no scores. */
export function meanQuality(cursor: Cursor): number | undefined {
  const run = cursor.scores();
  if (!run || run.end === run.start) return undefined;
  const chances = (errorChances ??= Float64Array.from({ length: 256 }, (_, score) => 10 ** (-score / 10)));
  const { bytes, words, start, end } = run;
  // Two sums can be added to at once.
  let even = 0;
  let odd = 0;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const word = words.getInt32(at, true);
    even += chances[word & 255]! + chances[(word >> 8) & 255]!;
    odd += chances[(word >> 16) & 255]! + chances[word >>> 24]!;
  }
  for (; at < end; at++) even += chances[bytes[at]!]!;
  // An offset scales every chance alike, so it comes off at the end. Rounding makes scores that are all 30 give exactly 30.
  return Math.round((-10 * Math.log10((even + odd) / (end - start)) - cursor.scoreOffset) * 1e9) / 1e9 + 0;
}

/** A table with 1 for each of these letters, in either case. */
export function letterSet(letters: string): Uint8Array {
  const set = new Uint8Array(256);
  for (const letter of letters) set[letter.charCodeAt(0)] = set[letter.charCodeAt(0) | 32] = 1;
  return set;
}

/** How many of a record's residues are in a `letterSet`. */
export function countLetters(cursor: Cursor, set: Uint8Array): number {
  const { bytes, words, start, end } = cursor.residues();
  let count = 0;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const word = words.getInt32(at, true);
    count += set[word & 255]! + set[(word >> 8) & 255]! + set[(word >> 16) & 255]! + set[word >>> 24]!;
  }
  for (; at < end; at++) count += set[bytes[at]!]!;
  return count;
}
