import type { Cursor } from '../cursor.js';

/** The chance of error for each score, and the sum of the chances for every two. */
let chances: { readonly one: Float64Array; readonly two: Float64Array } | undefined;

function errorChances(): NonNullable<typeof chances> {
  const one = Float64Array.from({ length: 256 }, (_, score) => 10 ** (-score / 10));
  const two = new Float64Array(65_536);
  for (let pair = 0; pair < two.length; pair++) two[pair] = one[pair >> 8]! + one[pair & 255]!;
  return { one, two };
}

/** A record's mean chance of error, or nothing if it has no scores. */
export function meanErrorChance(cursor: Cursor): number | undefined {
  const run = cursor.scores();
  if (!run || run.end === run.start) return undefined;
  const { one, two } = (chances ??= errorChances());
  const { bytes, words, start, end } = run;
  let sum = 0;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const word = words.getInt32(at, true);
    sum += two[word & 0xffff]! + two[word >>> 16]!;
  }
  for (; at < end; at++) sum += one[bytes[at]!]!;
  // An offset scales every chance alike, so it comes off at the end.
  return sum / (end - start) / one[cursor.scoreOffset]!;
}

/** The Phred score of a record's mean chance of error. Rounding makes scores that are all 30 give exactly 30. */
export function meanQuality(cursor: Cursor): number | undefined {
  const chance = meanErrorChance(cursor);
  return chance === undefined ? undefined : Math.round(-10e6 * Math.log10(chance)) / 1e6 + 0;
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
