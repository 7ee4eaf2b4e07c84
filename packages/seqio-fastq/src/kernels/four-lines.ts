import { addressOf, lazyKernel, SCRATCH, WINDOW_SIZE } from '@seq/core/kernel';
import { findByte, SPAN_SIZE, type SpanList } from '@seq/core/toolkit';
import { code } from './generated/four-lines.js';

interface Exports {
  scanRecords(at: number, end: number, origin: number, lowest: number, maxSize: number, spans: number, state: number): number;
}

/** What makes a FASTQ record faultless, besides its shape. */
export interface FourLineRules {
  /** The lowest byte that is a score. */
  readonly lowest: number;
  readonly maxRecordSize: number;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(code);
const STATE = SCRATCH / 4;
const FIRST_WINDOW = 4096;

/**
 * Adds the FASTQ records from `start` on to `spans`, for as long as each is four faultless lines with an ASCII title. Returns the
 * offset at which it stopped, and how many it took. It may stop early, and takes none where there is no SIMD.
 */
export function takeFourLineRecords(
  bytes: Uint8Array,
  start: number,
  rules: FourLineRules,
  spans: SpanList,
): [end: number, count: number] {
  const simd = kernel();
  let total = 0;
  // Windows grow, so that a short run does not pay for copying a long chunk. The largest has at most 2 MiB of spans.
  for (let size = FIRST_WINDOW; simd; size = Math.min(4 * size, WINDOW_SIZE)) {
    const window = bytes.subarray(start, start + size);
    const at = addressOf(simd, window);
    const maxSize = Math.min(rules.maxRecordSize, WINDOW_SIZE);
    const count = simd.exports.scanRecords(at, at + window.length, at - start, rules.lowest, maxSize, SCRATCH + 4, SCRATCH);
    start = simd.words[STATE]!;
    spans.addAll(simd.words.subarray(STATE + 1, STATE + 1 + count * SPAN_SIZE));
    total += count;
    if (window.length < size || (count === 0 && (size === WINDOW_SIZE || hasFourLines(window)))) break;
  }
  return [start, total];
}

function hasFourLines(window: Uint8Array): boolean {
  let at = 0;
  for (let line = 0; line < 4 && (line === 0 || at > 0); line++) at = findByte(window, 10, at) + 1;
  return at > 0;
}
