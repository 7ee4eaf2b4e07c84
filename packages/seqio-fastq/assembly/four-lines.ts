// Its plain twin is the FASTQ parser's general path, which also takes every record that this one declines.
import { Span } from '../../core/assembly/shared/span';

/** One bit for each of the 16 bytes that equals `byte`. */
function find(bytes: v128, byte: i8): i32 {
  return i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(byte)));
}

/** Whether every byte from `at` up to `end` is from `lowest` to 126. */
function areScores(at: usize, end: usize, lowest: u32): bool {
  // Adding 1 makes 127 negative, so one signed minimum checks both bounds.
  const ones = i8x16.splat(1);
  const floor = i8x16.splat(<i8>(lowest + 1));
  const length = i32(end - at);
  if (length < 16) return ctz(i8x16.bitmask(i8x16.lt_s(i8x16.add(v128.load(at), ones), floor))) >= length;
  let least = i8x16.add(v128.load(end - 16), ones);
  for (; at + 16 < end; at += 16) least = i8x16.min_s(least, i8x16.add(v128.load(at), ones));
  return !v128.any_true(i8x16.lt_s(least, floor));
}

/**
 * Writes the spans of faultless four-line records, as offsets from `origin`, and returns how many there are.
 * `state` gets the offset at which it stopped.
 */
export function scanRecords(at: usize, end: usize, origin: usize, lowest: u32, maxSize: u32, spans: usize, state: usize): u32 {
  const caseBit = i8x16.splat(32);
  const lowNibble = i8x16.splat(15);
  // The lower-case base that has each low nibble.
  const bases = i8x16(0, 97, 0, 99, 116, 0, 0, 103, 0, 0, 0, 0, 0, 0, 110, 0);
  let count: u32 = 0;
  while (at < end && load<u8>(at) === 64) {
    let titleEnd = at;
    let stops = 0;
    // A byte that is not ASCII stops the title too, and so fails it.
    for (; titleEnd < end && !(stops = find(v128.load(titleEnd), 10) | i8x16.bitmask(v128.load(titleEnd)));) titleEnd += 16;
    titleEnd += ctz(stops);
    if (titleEnd >= end || load<u8>(titleEnd) !== 10) break;

    let residuesEnd = titleEnd + 1;
    let isPlain = true;
    while (residuesEnd < end) {
      const bytes = v128.load(residuesEnd);
      const lower = v128.or(bytes, caseBit);
      stops = i8x16.bitmask(i8x16.eq(lower, i8x16.swizzle(bases, v128.and(bytes, lowNibble)))) ^ 0xffff;
      if (stops) {
        if (load<u8>(residuesEnd + ctz(stops)) !== 10) {
          isPlain = false;
          stops = i8x16.bitmask(i8x16.gt_u(i8x16.sub(lower, i8x16.splat(97)), i8x16.splat(25)));
        }
        if (stops) break;
      }
      residuesEnd += 16;
    }
    residuesEnd += ctz(stops);
    if (residuesEnd + 2 >= end || load<u16>(residuesEnd) !== 0x2b0a) break;

    let plusEnd = residuesEnd + 2;
    if (load<u8>(plusEnd) !== 10) {
      let from = at + 1;
      if (plusEnd + (titleEnd - from) >= end) break;
      for (; from + 8 <= titleEnd && load<u64>(from) === load<u64>(plusEnd); from += 8) plusEnd += 8;
      for (; from < titleEnd && load<u8>(from) === load<u8>(plusEnd); from++) plusEnd++;
      if (from < titleEnd || load<u8>(plusEnd) !== 10) break;
    }

    const last = plusEnd + (residuesEnd - titleEnd);
    if (last >= end || last - at >= maxSize || load<u8>(last) !== 10 || !areScores(plusEnd + 1, last, lowest)) break;
    const span = changetype<Span>(spans + count++ * offsetof<Span>());
    span.titleStart = at + 1 - origin;
    span.titleEnd = titleEnd - origin;
    span.start = titleEnd + 1 - origin;
    span.end = residuesEnd - origin;
    span.qualityStart = plusEnd + 1 - origin;
    span.isPlainDna = u32(isPlain);
    at = last + 1;
  }
  store<u32>(state, at - origin);
  return count;
}
