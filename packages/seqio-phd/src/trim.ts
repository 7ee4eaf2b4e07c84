// phred's TRIM comment: the first and last good call, counted from 0 (or -1 for none), and the cutoff that it used.
import type { CallRange, Field, SeqRecord } from '@seq/core';
import { clipFromCutoffs, clipOfRead, withComment } from '@seq/core/toolkit';

const TRIM = /^(-?\d{1,9})\s+(-?\d{1,9})(?:\s+(\S+))?$/;

const trimOf = (comments: readonly Field[]): RegExpExecArray | null =>
  TRIM.exec(comments.find(([name]) => name === 'TRIM')?.[1] ?? '');

export function readClip(comments: readonly Field[], callCount: number): CallRange | undefined {
  const [, first, last] = trimOf(comments) ?? [];
  if (first === undefined) return undefined;
  return Number(last) < 0 ? { start: 1, end: 0 } : clipFromCutoffs(Number(first), Number(last) + 2, callCount);
}

/** The trace's comments, with TRIM saying what the read's clip is now. */
export function withTrim(record: SeqRecord): readonly Field[] {
  const [comments, clip] = [record.trace?.comments ?? [], clipOfRead(record)];
  const trim = trimOf(comments);
  if (!trim && !clip) return comments;
  const [start, end] = [clip?.start ?? 1, clip?.end ?? record.length];
  return withComment(comments, 'TRIM', `${end < start ? '-1 -1' : `${start - 1} ${end - 1}`} ${trim?.[3] ?? '0.0500'}`);
}
