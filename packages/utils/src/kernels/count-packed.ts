import type { PackedRecords } from '@seq/core';
import { addressOf, lazyKernel, SCRATCH, WINDOW_SIZE } from '@seq/core/kernel';
import { SpanCursor } from '@seq/core/toolkit';
import { code } from './generated/count-bytes.js';

/** What `countPacked` finds. */
export interface PackedCounts {
  /** G, C and S, in either case. */
  readonly gc: number;
  /** The marks `-`, `.` and `~`. */
  readonly gaps: number;
  /** Scores of at least 20. */
  readonly q20: number;
  /** Scores of at least 30. */
  readonly q30: number;
}

const kernel = /* @__PURE__ */ lazyKernel<{
  countBytes(runs: number, runsEnd: number, q20: number, q30: number, totals: number): void;
}>(code);
const RUNS = SCRATCH / 4 + 2;
const RUNS_END = RUNS + 65_536;

/** Counts over the residues, or over the scores if `q20` and `q30` give their bytes. */
function countRuns({ bytes, spans }: PackedRecords, q20: number, q30: number): Uint32Array {
  const simd = kernel();
  const totals = simd?.words.subarray(SCRATCH / 4, SCRATCH / 4 + 2).fill(0) ?? new Uint32Array(2);
  let [origin, windowEnd, listed] = [0, 0, RUNS];
  // A call costs as much as counting a read, so runs are listed and then counted together.
  const countListed = (): void => simd?.exports.countBytes(4 * RUNS, 4 * listed, q20, q30, SCRATCH);
  for (const span = new SpanCursor(spans); span.next();) {
    let at = q20 ? span.qualityStart : span.start;
    const end = at + span.length;
    while (simd && at < end) {
      if (at >= windowEnd || listed === RUNS_END) {
        countListed();
        listed = RUNS;
        origin = addressOf(simd, bytes.subarray(at, (windowEnd = at + WINDOW_SIZE))) - at;
      }
      simd.words[listed++] = origin + at;
      simd.words[listed++] = origin + (at = Math.min(end, windowEnd));
    }
    for (; at < end; at++) {
      const byte = bytes[at]!;
      totals[0]! += q20 ? +(byte >= q20) : +((byte | 36) === 103) | +((byte | 32) === 115);
      totals[1]! += q20 ? +(byte >= q30) : +(byte === 45) | +(byte === 46) | +(byte === 126);
    }
  }
  countListed();
  return totals;
}

/** Counts kinds of residue and of score in records that are still bytes. */
export function countPacked(packed: PackedRecords): PackedCounts {
  const { qualityOffset } = packed;
  const [gc = 0, gaps = 0] = countRuns(packed, 0, 0);
  const [q20 = 0, q30 = 0] = qualityOffset === undefined ? [] : countRuns(packed, qualityOffset + 20, qualityOffset + 30);
  return { gc, gaps, q20, q30 };
}
