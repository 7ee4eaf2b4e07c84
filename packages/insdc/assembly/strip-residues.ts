// The twin is in src/entry/strip.ts. The kernel takes whole blocks of 16 bytes, stops before the first block
// that needs a closer look, and returns how many bytes it took. The byte before the input must be the file's own.

function within(bytes: v128, first: i8, count: i8): v128 {
  return i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(first)), i8x16.splat(count));
}

/** Copies letters to `output`, leaving out digits, spaces and line ends. `shuffles` has the 8 indices that pack each mask. */
export function stripResidues(input: usize, length: u32, counts: usize, shuffles: usize, output: usize): u32 {
  let at = input;
  let to = output;
  let lines: u32 = 0;
  for (const last = input + length; at + 16 <= last; at += 16) {
    const bytes = v128.load(at);
    const letters = within(v128.or(bytes, i8x16.splat(32)), 97, 26);
    const ends = i8x16.eq(bytes, i8x16.splat(10));
    const filler = v128.or(v128.or(within(bytes, 48, 10), i8x16.eq(bytes, i8x16.splat(32))), ends);
    const inner = v128.andnot(letters, i8x16.eq(v128.load(at - 1), i8x16.splat(10)));
    if (!i8x16.all_true(v128.or(inner, filler))) break;
    const mask = i8x16.bitmask(letters);
    v128.store(to, i8x16.swizzle(bytes, v128.load64_zero(shuffles + ((mask & 255) << 3))));
    to += popcnt(mask & 255);
    v128.store(to, i8x16.swizzle(bytes, v128.or(v128.load64_zero(shuffles + ((mask >> 8) << 3)), i8x16.splat(8))));
    to += popcnt(mask >> 8);
    lines += popcnt(i8x16.bitmask(ends));
  }
  store<u32>(counts, lines);
  store<u32>(counts, to - output, 4);
  return <u32>(at - input);
}
