import type { CallRange } from '../model/trace-fields.js';

/**
 * A clip from the Staden package's cutoffs: the last poor call on the left, and the first on the right.
 * Programs that set no right cutoff leave 0 or 1 there.
 */
export function clipFromCutoffs(left: number, right: number, callCount: number): CallRange {
  const start = Math.max(0, Math.min(left, callCount)) + 1;
  return { start, end: right <= 1 ? callCount : Math.max(start - 1, Math.min(right - 1, callCount)) };
}

/** The inverse of `clipFromCutoffs`. */
export function cutoffsOf(clip: CallRange | undefined, callCount: number): [left: number, right: number] {
  if (!clip) return [0, callCount + 1];
  const end = Math.min(clip.end, callCount);
  return end < clip.start ? [callCount, callCount + 1] : [clip.start - 1, end + 1];
}
