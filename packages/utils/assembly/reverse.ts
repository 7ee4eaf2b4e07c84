// The twin and the modes are in src/kernels/reverse.ts. Address 0 holds 32 bytes of table for each mode.

/** Copies or reverses each piece (start, end, mode) to `output`, and returns the length written. It may overrun by 15 bytes. */
export function recode(input: usize, base: u32, pieces: usize, count: u32, output: usize): u32 {
  let to = output;
  for (let piece = pieces, last = pieces + count * 12; piece < last; piece += 12) {
    const start = load<u32>(piece);
    const length = load<u32>(piece, 4) - start;
    const mode = load<u32>(piece, 8);
    const from = input + (start - base);
    if (mode === 0) {
      for (let at: u32 = 0; at < length; at += 16) v128.store(to + at, v128.load(from + at));
    } else {
      const early = v128.load(mode << 5);
      const late = v128.load(mode << 5, 16);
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
    to += length;
  }
  return <u32>(to - output);
}
