// The twin is in src/kernels/reverse.ts.

/** 16 bytes in reverse order. `early` and `late` have what to XOR with each of the 32 letters. */
function turned(forward: v128, early: v128, late: v128): v128 {
  const bytes = i8x16.shuffle(forward, forward, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  // A letter becomes 0 to 31. Anything else falls outside both halves of the table, and so stays as it is.
  const index = v128.xor(v128.and(bytes, i8x16.splat(0x5f)), i8x16.splat(0x40));
  return v128.xor(bytes, v128.or(i8x16.swizzle(early, index), i8x16.swizzle(late, v128.xor(index, i8x16.splat(16)))));
}

/** Turns at least 16 bytes round, in place. */
export function reverse(start: usize, end: usize, changes: usize): void {
  const early = v128.load(changes);
  const late = v128.load(changes, 16);
  // The middle is read first, since the last blocks from the two ends may overlap it.
  const middle = start + (end - start - 16) / 2;
  const mirror = end - 16 - (middle - start);
  const lower = inline.always(turned(v128.load(middle), early, late));
  const upper = inline.always(turned(v128.load(mirror), early, late));
  for (end -= 16; start < middle; start += 16, end -= 16) {
    const first = v128.load(start);
    v128.store(start, inline.always(turned(v128.load(end), early, late)));
    v128.store(end, inline.always(turned(first, early, late)));
  }
  v128.store(middle, upper);
  v128.store(mirror, lower);
}
