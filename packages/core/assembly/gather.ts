// The twin is in src/kernels/gatherer.ts.

/** Copies each piece (start, end, trailing byte) to `output`, and returns the length written. It may overrun by 31 bytes. */
export function gather(input: usize, base: u32, pieces: usize, count: u32, output: usize): u32 {
  let to = output;
  for (let piece = pieces, last = pieces + count * 12; piece < last; piece += 12) {
    const start = load<u32>(piece);
    const length = load<u32>(piece, 4) - start;
    const trailer = load<u32>(piece, 8);
    const from = input + (start - base);
    for (let at: u32 = 0; at < length; at += 32) {
      v128.store(to + at, v128.load(from + at));
      v128.store(to + at, v128.load(from + at, 16), 16);
    }
    to += length;
    store<u8>(to, trailer);
    to += <usize>(trailer !== 0);
  }
  return <u32>(to - output);
}
