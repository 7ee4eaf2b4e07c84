// The twin and the meaning of the flags are in src/kernels/line-index.ts.

/** Writes each line's end and flags, and returns the number of lines. The byte at `length` must be a line feed. */
export function indexLines(input: usize, length: usize, lowest: u32, base: u32, ends: usize, flags: usize): u32 {
  const lineFeeds = i8x16.splat(10);
  const caseBit = i8x16.splat(32);
  const lowNibble = i8x16.splat(15);
  // The lower-case base that has each low nibble.
  const bases = i8x16(0, 97, 0, 99, 116, 0, 0, 103, 0, 0, 0, 0, 0, 0, 110, 0);
  const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const letterA = i8x16.splat(97);
  const lastLetter = i8x16.splat(25);
  const floor = i8x16.splat(<i8>lowest);
  const visibleRange = i8x16.splat(<i8>(126 - lowest));
  const zero = i8x16.splat(0);
  let count: u32 = 0;
  let at: usize = 0;
  while (at <= length) {
    let notBase = zero;
    let letter = zero;
    let visible = zero;
    let high = zero;
    let found: i32;
    do {
      let bytes = v128.load(input + at);
      found = i8x16.bitmask(i8x16.eq(bytes, lineFeeds));
      let step = 16;
      if (found) {
        step = ctz(found);
        // Past the line's end, put a letter that sets no flag.
        bytes = v128.bitselect(bytes, letterA, i8x16.lt_s(lanes, i8x16.splat(<i8>step)));
      }
      const lower = v128.or(bytes, caseBit);
      notBase = v128.or(notBase, v128.xor(lower, i8x16.swizzle(bases, v128.and(bytes, lowNibble))));
      letter = i8x16.max_u(letter, i8x16.sub(lower, letterA));
      visible = i8x16.max_u(visible, i8x16.sub(bytes, floor));
      high = v128.or(high, bytes);
      at += step;
    } while (!found);
    store<u32>(ends + (count << 2), base + <u32>at);
    store<u8>(
      flags + count,
      (<u32>v128.any_true(notBase)) |
        ((<u32>v128.any_true(i8x16.sub_sat_u(letter, lastLetter))) << 1) |
        ((<u32>v128.any_true(i8x16.sub_sat_u(visible, visibleRange))) << 2) |
        ((<u32>(i8x16.bitmask(high) !== 0)) << 3),
    );
    count++;
    at++;
  }
  return count;
}
