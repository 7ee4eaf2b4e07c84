// Its plain twin is the FASTA parser's general path, which also takes every line that this one declines.
import { Span } from '../../core/assembly/shared/span';

/** How far a scan came. */
@unmanaged
class Progress {
  stop: u32;
  closedCount: u32;
  lineFeeds: u32;
  lineFeedsBeforeTitle: u32;
}

const MAX_SPANS: u32 = 32_768;

/** Zero for each byte that is A, C, G, T or N in either case. The table has the lower-case base with each low nibble. */
function unlikeBases(bytes: v128): v128 {
  const base = i8x16.swizzle(i8x16(0, 97, 0, 99, 116, 0, 0, 103, 0, 0, 0, 0, 0, 0, 110, 0), v128.and(bytes, i8x16.splat(15)));
  return v128.xor(v128.or(bytes, i8x16.splat(32)), base);
}

/**
 * Copies residues without their line feeds, and whole ASCII titles, from `at` up to any other byte. The input must end in a zero.
 * `spans` starts with the open record, whose end is at `to`; it gets the records that are closed, and then the one left open.
 */
export function scanLines(at: usize, to: usize, spans: usize, progress: Progress): void {
  // A byte is a residue if the bits for its two nibbles meet: 1 for "*-.", 2 for "?", 4 for A to O, 8 for P to Z, 16 for "~".
  // "=" is left to the general path, which looks out for XMFA.
  const kindsByLow = i8x16(8, 12, 12, 12, 12, 12, 12, 12, 12, 12, 13, 4, 4, 5, 21, 6);
  const kindsByHigh = i8x16(0, 0, 1, 2, 4, 8, 4, 24, 0, 0, 0, 0, 0, 0, 0, 0);
  let span = changetype<Span>(spans);
  const origin = to - span.end;
  let closedCount: u32 = 0;
  let lineFeeds: u32 = 0;
  let others = 0;
  let lineStart = at;
  while (true) {
    const bytes = v128.load(at);
    v128.store(to, bytes);
    const notBases = i8x16.bitmask(i8x16.eq(unlikeBases(bytes), i8x16.splat(0))) ^ 0xffff;
    let stops = 0;
    if (notBases) {
      const low = v128.and(bytes, i8x16.splat(15));
      const kinds = v128.and(i8x16.swizzle(kindsByLow, low), i8x16.swizzle(kindsByHigh, i8x16.shr_u(bytes, 4)));
      stops = i8x16.bitmask(i8x16.eq(kinds, i8x16.splat(0)));
      others |= notBases & (stops - 1) & ~stops;
    }
    if (!stops) {
      at += 16;
      to += 16;
      continue;
    }
    at += ctz(stops);
    to += ctz(stops);
    if (load<u8>(at) !== 10) break;
    // Most lines are as wide as the one before. Testing that guess need not wait for a search.
    const width = at++ - lineStart;
    for (lineFeeds++; !others && width >= 16 && load<u8>(at + width) === 10; lineFeeds++, at += width + 1, to += width) {
      let unlike = i8x16.splat(0);
      for (let offset: usize = 0; offset < width; offset += 16) {
        const some = v128.load(at + min(offset, width - 16));
        v128.store(to + min(offset, width - 16), some);
        unlike = v128.or(unlike, unlikeBases(some));
      }
      if (v128.any_true(unlike)) break;
    }
    lineStart = at;
    if (load<u8>(at) !== 62) continue;

    let length: usize = 0;
    do {
      const letters = v128.load(at + 1 + length);
      v128.store(to + length, letters);
      // The signed comparison also stops at a byte that is not ASCII.
      stops = i8x16.bitmask(v128.or(i8x16.eq(letters, i8x16.splat(10)), i8x16.lt_s(letters, i8x16.splat(1))));
      length += stops ? ctz(stops) : 16;
    } while (!stops);
    if (load<u8>(at + 1 + length) !== 10 || closedCount === MAX_SPANS) break;
    span.end = to - origin;
    span.isPlainDna &= u32(others === 0);
    span = changetype<Span>(spans + ++closedCount * offsetof<Span>());
    span.titleStart = to - origin;
    span.titleEnd = span.start = (to += length) - origin;
    span.qualityStart = others = 0;
    span.isPlainDna = 1;
    progress.lineFeedsBeforeTitle = lineFeeds;
    lineStart = at += 1 + length;
  }
  span.end = to - origin;
  span.isPlainDna &= u32(others === 0);
  progress.stop = at;
  progress.closedCount = closedCount;
  progress.lineFeeds = lineFeeds;
}
