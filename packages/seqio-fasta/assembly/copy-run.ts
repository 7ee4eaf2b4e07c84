// The twin is in src/kernels/run-copier.ts.

/** Zero for each byte that is A, C, G, T or N in either case. The table has the lower-case base with each low nibble. */
function notBases(bytes: v128): v128 {
  const base = i8x16.swizzle(i8x16(0, 97, 0, 99, 116, 0, 0, 103, 0, 0, 0, 0, 0, 0, 110, 0), v128.and(bytes, i8x16.splat(15)));
  return v128.xor(v128.or(bytes, i8x16.splat(32)), base);
}

/**
 * Copies from `at` up to a line feed, or else copies residues and drops line feeds up to any other byte. Returns where it stopped.
 * `state` holds the output's end, a count of line feeds, and a flag for a byte that is not ASCII, or not one of ACGTN.
 * The input must be followed by a zero and a line feed.
 */
export function copyRun(at: usize, isLine: bool, state: usize): usize {
  const lowNibble = i8x16.splat(15);
  let to = load<u32>(state);
  let lines = load<u32>(state, 4);
  let unusual = 0;
  let lineStart = at;
  while (true) {
    const bytes = v128.load(at);
    const low = v128.and(bytes, lowNibble);
    v128.store(to, bytes);
    let stops: i32;
    let marked: i32;
    if (isLine) {
      stops = i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(10)));
      marked = i8x16.bitmask(bytes);
    } else {
      // A byte is a residue if the bits for its two nibbles meet: 1 for "*-.", 2 for "=?", 4 for A to O, 8 for P to Z, 16 for "~".
      const byLow = i8x16.swizzle(i8x16(8, 12, 12, 12, 12, 12, 12, 12, 12, 12, 13, 4, 4, 7, 21, 6), low);
      const byHigh = i8x16.swizzle(i8x16(0, 0, 1, 2, 4, 8, 4, 24, 0, 0, 0, 0, 0, 0, 0, 0), i8x16.shr_u(bytes, 4));
      stops = i8x16.bitmask(i8x16.eq(v128.and(byLow, byHigh), i8x16.splat(0)));
      marked = i8x16.bitmask(i8x16.ne(notBases(bytes), i8x16.splat(0)));
    }
    if (!stops) {
      unusual |= marked;
      at += 16;
      to += 16;
      continue;
    }
    const count = ctz(stops);
    unusual |= marked & ((1 << count) - 1);
    at += count;
    to += count;
    if (isLine || load<u8>(at) !== 10) break;
    const width = at++ - lineStart;
    lines++;
    // Most lines are as wide as the one before. Testing that guess need not wait for a search.
    for (; width >= 16 && load<u8>(at + width) === 10; lines++) {
      let other = i8x16.splat(0);
      for (let offset: usize = 0; offset < width; offset += 16) {
        const from = min(offset, width - 16);
        const some = v128.load(at + from);
        v128.store(to + from, some);
        other = v128.or(other, notBases(some));
      }
      if (v128.any_true(other)) break;
      at += width + 1;
      to += width;
    }
    lineStart = at;
  }
  store<u32>(state, to);
  store<u32>(state, lines, 4);
  store<u32>(state, unusual, 8);
  return at;
}
