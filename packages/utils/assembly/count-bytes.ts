// The twin is in src/kernels/count-packed.ts.

function sum(counts: v128): u32 {
  const wide = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(counts));
  return i32x4.extract_lane(wide, 0) + i32x4.extract_lane(wide, 1) + i32x4.extract_lane(wide, 2) + i32x4.extract_lane(wide, 3);
}

/** The next 16 bytes of a run, with zeros past its end. */
function loadUpTo(at: usize, end: usize): v128 {
  const bytes = v128.load(at);
  if (end - at >= 16) return bytes;
  return v128.and(bytes, i8x16.lt_s(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(<i8>(end - at))));
}

/** Over each run (start, end), counts G, C and S, and the gap marks; or, given `q20` and `q30`, the bytes that reach each. */
export function countBytes(input: usize, runs: usize, count: u32, q20: u32, q30: u32, totals: usize): void {
  let first: u32 = 0;
  let second: u32 = 0;
  for (let run = runs, last = runs + (count << 3); run < last; run += 8) {
    const end = input + load<u32>(run, 4);
    for (let at = input + load<u32>(run); at < end;) {
      // A lane can count to 255.
      const stop = min(end, at + 255 * 16);
      let a = i8x16.splat(0);
      let b = a;
      for (; at < stop; at += 16) {
        const bytes = loadUpTo(at, end);
        if (q20) {
          a = i8x16.sub(a, i8x16.gt_s(bytes, i8x16.splat(<i8>(q20 - 1))));
          b = i8x16.sub(b, i8x16.gt_s(bytes, i8x16.splat(<i8>(q30 - 1))));
        } else {
          // Setting bit 2 makes "c" into "g".
          const lower = v128.or(bytes, i8x16.splat(32));
          a = i8x16.sub(
            a,
            v128.or(i8x16.eq(v128.or(lower, i8x16.splat(4)), i8x16.splat(103)), i8x16.eq(lower, i8x16.splat(115))),
          );
          b = i8x16.sub(
            b,
            v128.or(
              v128.or(i8x16.eq(bytes, i8x16.splat(45)), i8x16.eq(bytes, i8x16.splat(46))),
              i8x16.eq(bytes, i8x16.splat(126)),
            ),
          );
        }
      }
      first += sum(a);
      second += sum(b);
    }
  }
  store<u32>(totals, first);
  store<u32>(totals, second, 4);
}
