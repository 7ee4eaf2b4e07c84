import type { PackedRecords } from '@seq/core';
import { addressOf, lazyKernel, SCRATCH, WINDOW_SIZE } from '@seq/core/kernel';
import { SPAN_SIZE } from '@seq/core/toolkit';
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

/** Counts over the residues, or over the scores if `q20` and `q30` give their bytes. Spans are in rising order. */
function countWindow(
  { bytes, spans }: PackedRecords,
  first: number,
  base: number,
  input: number,
  q20: number,
  q30: number,
  totals: Pair,
): void {
  const simd = kernel();
  let count = 0;
  for (let at = first; at < spans.length && spans[at]! < base + WINDOW_SIZE; at += SPAN_SIZE) {
    const from = spans[at + (q20 ? 4 : 2)]!;
    const start = Math.max(from, base);
    const end = Math.min(from + spans[at + 3]! - spans[at + 2]!, base + WINDOW_SIZE);
    if (start >= end) continue;
    if (simd) {
      simd.words[RUNS + 2 * count] = start - base;
      simd.words[RUNS + 2 * count++ + 1] = end - base;
    } else {
      countPlainly(bytes.subarray(start, end), q20, q30, totals);
    }
  }
  if (!simd) return;
  simd.exports.countBytes(input, 4 * RUNS, count, q20, q30, 4 * TOTALS);
  totals[0] += simd.words[TOTALS]!;
  totals[1] += simd.words[TOTALS + 1]!;
}

function countPlainly(run: Uint8Array, q20: number, q30: number, totals: Pair): void {
  for (const byte of run) {
    const lower = byte | 32;
    if (q20 ? byte >= q20 : lower === 103 || lower === 99 || lower === 115) totals[0]++;
    if (q20 ? byte >= q30 : byte === 45 || byte === 46 || byte === 126) totals[1]++;
  }
}

/** Counts kinds of residue and of score in records that are still bytes. */
export function countPacked(packed: PackedRecords): PackedCounts {
  const { bytes, spans, qualityOffset } = packed;
  const residues: Pair = [0, 0];
  const scores: Pair = [0, 0];
  for (let base = spans[0] ?? Infinity, first = 0; base < bytes.length; base += WINDOW_SIZE) {
    while (first + SPAN_SIZE < spans.length && spans[first + SPAN_SIZE]! <= base) first += SPAN_SIZE;
    const simd = kernel();
    const input = simd ? addressOf(simd, bytes.subarray(base, base + WINDOW_SIZE)) : 0;
    countWindow(packed, first, base, input, 0, 0, residues);
    if (qualityOffset !== undefined) countWindow(packed, first, base, input, qualityOffset + 20, qualityOffset + 30, scores);
  }
  return { gc: residues[0], gaps: residues[1], q20: scores[0], q30: scores[1] };
}
