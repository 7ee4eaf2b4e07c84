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

function isByte(bytes: v128, byte: i8): v128 {
  return i8x16.eq(bytes, i8x16.splat(byte));
}

/** Adds to two totals: G, C and S, and the gap marks; or, given `q20` and `q30`, the bytes that reach each. */
function countRun(at: usize, end: usize, q20: u32, q30: u32, totals: usize): void {
  while (at < end) {
    let first = i8x16.splat(0);
    let second = first;
    // A lane can count to 255.
    for (const stop = min(end, at + 255 * 16); at < stop; at += 16) {
      const bytes = loadUpTo(at, end);
      if (q20) {
        first = i8x16.sub(first, i8x16.gt_s(bytes, i8x16.splat(<i8>(q20 - 1))));
        second = i8x16.sub(second, i8x16.gt_s(bytes, i8x16.splat(<i8>(q30 - 1))));
      } else {
        // Setting bit 5 gives lower case, and setting bit 2 as well makes "c" into "g".
        first = i8x16.sub(
          first,
          v128.or(isByte(v128.or(bytes, i8x16.splat(36)), 103), isByte(v128.or(bytes, i8x16.splat(32)), 115)),
        );
        second = i8x16.sub(second, v128.or(v128.or(isByte(bytes, 45), isByte(bytes, 46)), isByte(bytes, 126)));
      }
    }
    store<u32>(totals, load<u32>(totals) + sum(first));
    store<u32>(totals, load<u32>(totals, 4) + sum(second), 4);
  }
}

/** Counts over runs, each given as the address of its start and of its end. */
export function countBytes(runs: usize, runsEnd: usize, q20: u32, q30: u32, totals: usize): void {
  for (; runs < runsEnd; runs += 8) countRun(load<u32>(runs), load<u32>(runs, 4), q20, q30, totals);
}
