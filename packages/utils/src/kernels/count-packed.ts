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

interface Exports {
  countBytes(input: number, runs: number, count: number, q20: number, q30: number, totals: number): void;
}

type Pair = [first: number, second: number];

const kernel = /* @__PURE__ */ lazyKernel<Exports>(code);
const TOTALS = SCRATCH / 4;
const RUNS = TOTALS + 2;

function countPlainly(bytes: Uint8Array, start: number, end: number, q20: number, q30: number, totals: Pair): void {
  let first = 0;
  let second = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!;
    first += q20 ? +(byte >= q20) : +((byte | 36) === 103) | +((byte | 32) === 115);
    second += q20 ? +(byte >= q30) : +(byte === 45) | +(byte === 46) | +(byte === 126);
  }
  totals[0] += first;
  totals[1] += second;
}

/** Counts over the residues, or over the scores if `q20` and `q30` give their bytes. */
function countRuns({ bytes, spans }: PackedRecords, q20: number, q30: number): Pair {
  const totals: Pair = [0, 0];
  const simd = kernel();
  let [low, high, count] = [0, 0, 0];
  function flush(): void {
    if (!simd || count === 0) return;
    simd.exports.countBytes(addressOf(simd, bytes.subarray(low, high)), 4 * RUNS, count, q20, q30, 4 * TOTALS);
    totals[0] += simd.words[TOTALS]!;
    totals[1] += simd.words[TOTALS + 1]!;
    count = 0;
  }
  for (const span = new SpanCursor(spans); span.next();) {
    const first = q20 ? span.qualityStart : span.start;
    const last = first + span.length;
    if (!simd) countPlainly(bytes, first, last, q20, q30, totals);
    for (let start = first; simd && start < last; start = high) {
      const end = Math.min(last, start + WINDOW_SIZE);
      if (end - low > WINDOW_SIZE) flush();
      if (count === 0) low = start;
      simd.words[RUNS + 2 * count] = start - low;
      simd.words[RUNS + 2 * count++ + 1] = (high = end) - low;
    }
  }
  flush();
  return totals;
}

/** Counts kinds of residue and of score in records that are still bytes. */
export function countPacked(packed: PackedRecords): PackedCounts {
  const { qualityOffset } = packed;
  const [gc, gaps] = countRuns(packed, 0, 0);
  const [q20, q30] = qualityOffset === undefined ? [0, 0] : countRuns(packed, qualityOffset + 20, qualityOffset + 30);
  return { gc, gaps, q20, q30 };
}
