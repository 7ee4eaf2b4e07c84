import { align } from './align.js';
import { findAnchors, longestRise, wordLength } from './anchors.js';
import { rotated, sameBytes } from './block.js';

/** Where the alphabetically first reading of a circle starts. Two copies of a circle agree on that reading. */
function leastRotation(bytes: Uint8Array): number {
  const { length } = bytes;
  let [first, second, run] = [0, 1, 0];
  while (first < length && second < length && run < length) {
    const difference = bytes[(first + run) % length]! - bytes[(second + run) % length]!;
    if (difference === 0) run++;
    else {
      if (difference > 0) first += run + 1;
      else second += run + 1;
      if (first === second) second++;
      run = 0;
    }
  }
  return Math.min(first, second);
}

function exactOrigin(a: Uint8Array, b: Uint8Array): number | undefined {
  if (a.length !== b.length) return undefined;
  const start = (leastRotation(b) - leastRotation(a) + b.length) % b.length;
  return sameBytes(a, 0, rotated(b, start), 0, a.length) ? start : undefined;
}

/** The index in the circle `b` at which the circle `a` starts, if the two are alike. */
export function findOrigin(a: Uint8Array, b: Uint8Array, bitsPerResidue: number): number | undefined {
  const exact = exactOrigin(a, b);
  if (exact !== undefined) return exact;
  const whole = { a0: 0, a1: a.length, b0: 0, b1: b.length };
  const { olds, news } = findAnchors(a, b, whole, wordLength(whole, bitsPerResidue));
  if (olds.length === 0) return undefined;

  // Read from an anchor that can be trusted, both circles have their anchors in the same order.
  const straight = longestRise(news);
  const pivot = straight[straight.length >> 1]!;
  const distances = news.map((_, step) => (news[(pivot + step) % news.length]! - news[pivot]! + b.length) % b.length);
  const chain = longestRise(distances).map((step) => (pivot + step) % news.length);
  const first = chain.reduce((x, y) => Math.min(x, y));
  const last = chain.reduce((x, y) => Math.max(x, y));

  // The old origin lies between the last anchor and the first.
  const origin = a.length - olds[last]!;
  const oldGap = rotated(a, olds[last]!).subarray(0, origin + olds[first]!);
  const newGap = rotated(b, news[last]!).subarray(0, (news[first]! - news[last]! + b.length) % b.length || b.length);
  const edit = align(oldGap, newGap, bitsPerResidue).findLast(({ a0 }) => a0 < origin);
  const lifted = !edit ? origin : origin < edit.a1 ? Math.min(edit.b0 + origin - edit.a0, edit.b1) : edit.b1 + origin - edit.a1;
  return (news[last]! + lifted) % b.length;
}
