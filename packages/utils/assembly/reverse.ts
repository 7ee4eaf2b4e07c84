// The twin is in src/kernels/reverse.ts.

/** Writes `length` bytes in reverse order, and may overrun by 15. `changes` has what to XOR with each of the 32 letters. */
export function reverse(from: usize, length: u32, to: usize, changes: usize): void {
  const early = v128.load(changes);
  const late = v128.load(changes, 16);
  const sixteen = i8x16.splat(16);
  const letterBits = i8x16.splat(0x5f);
  const letterBase = i8x16.splat(0x40);
  for (let at: u32 = 0; at < length; at += 16) {
    const forward = v128.load(from + length - 16 - at);
    const bytes = i8x16.shuffle(forward, forward, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
    // A letter becomes 0 to 31. Anything else falls outside both halves of the table, and so stays as it is.
    const index = v128.xor(v128.and(bytes, letterBits), letterBase);
    const change = v128.or(i8x16.swizzle(early, index), i8x16.swizzle(late, v128.xor(index, sixteen)));
    v128.store(to + at, v128.xor(bytes, change));
  }
}

/** The same, but the result replaces the bytes. Copying from here costs less than from JavaScript. */
export function reverseInPlace(at: usize, length: u32, scratch: usize, changes: usize): void {
  reverse(at, length, scratch, changes);
  memory.copy(at, scratch, length);
}
