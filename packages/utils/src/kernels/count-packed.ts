import type { PackedRecords } from '@seq/core';
import { addressOf, INPUT, type Kernel, lazyKernel, SCRATCH, WINDOW_SIZE } from '@seq/core/kernel';
import { SPAN_SIZE, SpanCursor, SpanList } from '@seq/core/toolkit';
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
  countBytes(origin: number, spans: number, spansEnd: number, qualityOffset: number, totals: number): void;
}

type Counts = Record<keyof PackedCounts, number>;

const kernel = /* @__PURE__ */ lazyKernel<Exports>(code);
const SPANS = SCRATCH + 16;
const MAX_SPANS = 65_536;
const HALF = WINDOW_SIZE / 2;

function countPlainly({ bytes, spans, qualityOffset }: PackedRecords, counts: Counts): void {
  for (const span = new SpanCursor(spans); span.next();) {
    for (let at = 0; at < span.length; at++) {
      const byte = bytes[span.start + at]!;
      if ((byte | 36) === 103 || (byte | 32) === 115) counts.gc++;
      if (byte === 45 || byte === 46 || byte === 126) counts.gaps++;
      const score = qualityOffset === undefined ? 0 : bytes[span.qualityStart + at]! - qualityOffset;
      if (score >= 20) counts.q20++;
      if (score >= 30) counts.q30++;
    }
  }
}

/** Counts records that lie in the kernels' memory from `origin` on. */
function countAt(simd: Kernel<Exports>, origin: number, { spans, qualityOffset = -1 }: PackedRecords, counts: Counts): void {
  simd.words.set(spans, SPANS / 4);
  simd.exports.countBytes(origin, SPANS, SPANS + spans.byteLength, qualityOffset, SCRATCH);
  (['gc', 'gaps', 'q20', 'q30'] as const).forEach((name, at) => (counts[name] += simd.words[SCRATCH / 4 + at]!));
}

/** Records that do not fit in one window are copied there a stretch at a time, with the scores in its second half. */
function countStretches(simd: Kernel<Exports>, packed: PackedRecords, counts: Counts): void {
  const { bytes, qualityOffset } = packed;
  const stretch = new SpanList();
  for (const span = new SpanCursor(packed.spans); span.next();) {
    for (let at = 0; at < span.length; at += HALF) {
      const length = Math.min(HALF, span.length - at);
      const copy = (from: number, to: number): void => simd.bytes.set(bytes.subarray(from + at, from + at + length), to);
      copy(span.start, INPUT);
      if (qualityOffset !== undefined) copy(span.qualityStart, INPUT + HALF);
      stretch.clear();
      stretch.add(0, 0, 0, length, HALF, span.isPlainDna);
      countAt(simd, INPUT, { ...packed, spans: stretch.take(bytes) }, counts);
    }
  }
}

/** Counts kinds of residue and of score in records that are still bytes. */
export function countPacked(packed: PackedRecords): PackedCounts {
  const simd = kernel();
  const counts = { gc: 0, gaps: 0, q20: 0, q30: 0 };
  if (!simd) countPlainly(packed, counts);
  else if (packed.bytes.length > WINDOW_SIZE || packed.spans.length > MAX_SPANS * SPAN_SIZE) countStretches(simd, packed, counts);
  else countAt(simd, addressOf(simd, packed.bytes), packed, counts);
  return counts;
}
