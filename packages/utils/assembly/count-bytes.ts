// The twin is in src/kernels/count-packed.ts.
import { Span } from '../../core/assembly/shared/span';

@unmanaged
class Totals {
  gc: u32;
  gaps: u32;
  q20: u32;
  q30: u32;
}

/** A lane can count to 255. */
const MAX_RUN: u32 = 255 * 16;

/** Adds 16 small counts to 4 large ones. */
function widened(total: v128, counts: v128): v128 {
  return i32x4.add(total, i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(counts)));
}

function sum(lanes: v128): u32 {
  return (
    i32x4.extract_lane(lanes, 0) + i32x4.extract_lane(lanes, 1) + i32x4.extract_lane(lanes, 2) + i32x4.extract_lane(lanes, 3)
  );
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

/** Counts kinds of residue, and of score unless `qualityOffset` is below 0. The spans count from `origin`. */
export function countBytes(origin: usize, spans: usize, spansEnd: usize, qualityOffset: i32, totals: Totals): void {
  const none = i8x16.splat(0);
  const score19 = i8x16.splat(<i8>(qualityOffset + 19));
  const score29 = i8x16.splat(<i8>(qualityOffset + 29));
  let gc = none;
  let gaps = none;
  let q20 = none;
  let q30 = none;
  for (; spans < spansEnd; spans += offsetof<Span>()) {
    const span = changetype<Span>(spans);
    const toScores = span.qualityStart - span.start;
    const isPlainDna = span.isPlainDna;
    for (let at = origin + span.start, end = origin + span.end; at < end;) {
      let someGc = none;
      let someGaps = none;
      let someQ20 = none;
      let someQ30 = none;
      for (const stop = min(end, at + MAX_RUN); at < stop; at += 16) {
        const bytes = loadUpTo(at, end);
        // Setting bit 5 gives lower case, and setting bit 2 as well makes "c" into "g".
        someGc = i8x16.sub(someGc, isByte(v128.or(bytes, i8x16.splat(36)), 103));
        if (!isPlainDna) {
          someGc = i8x16.sub(someGc, isByte(v128.or(bytes, i8x16.splat(32)), 115));
          someGaps = i8x16.sub(someGaps, v128.or(v128.or(isByte(bytes, 45), isByte(bytes, 46)), isByte(bytes, 126)));
        }
        if (qualityOffset < 0) continue;
        const scores = loadUpTo(at + toScores, end + toScores);
        someQ20 = i8x16.sub(someQ20, i8x16.gt_s(scores, score19));
        someQ30 = i8x16.sub(someQ30, i8x16.gt_s(scores, score29));
      }
      gc = widened(gc, someGc);
      gaps = widened(gaps, someGaps);
      q20 = widened(q20, someQ20);
      q30 = widened(q30, someQ30);
    }
  }
  totals.gc = sum(gc);
  totals.gaps = sum(gaps);
  totals.q20 = sum(q20);
  totals.q30 = sum(q30);
}
