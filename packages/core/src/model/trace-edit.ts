import { type CallRange, type PerBase, perBase, type TraceFields } from './trace-fields.js';
import { extremes, resized } from './trace-values.js';

/** What these edits read of a `Trace`. */
interface Samples extends PerBase<Int32Array> {
  readonly peaks: Int32Array;
  readonly callCount: number;
  readonly sampleCount: number;
  readonly accuracies?: PerBase<Uint8Array>;
  readonly clip?: CallRange;
}

const NO_PEAK = -1;
const PARTNER = { A: 'T', C: 'G', G: 'C', T: 'A' } as const;

const isKnown = (peak: number): boolean => peak >= 0;
const withoutUnknownTail = (peaks: Int32Array): Int32Array => peaks.slice(0, peaks.findLastIndex(isKnown) + 1);

/** The samples that belong to some calls: from halfway to the peak before, up to halfway to the peak after. */
function sampleWindow({ peaks, sampleCount }: Samples, { start, end }: CallRange): [from: number, to: number] {
  if (end < start) return [0, 0];
  const [first, last] = extremes(peaks.subarray(start - 1, end).filter(isKnown));
  // Without peaks nothing says which samples are whose. Without samples, peaks point into another file.
  if (first > last || sampleCount === 0) return [0, sampleCount];
  const [before = NO_PEAK, after = NO_PEAK] = [peaks[start - 2], peaks[end]];
  const from = isKnown(before) ? Math.min(first, Math.floor((before + first) / 2) + 1) : 0;
  const to = isKnown(after) ? Math.max(last + 1, Math.ceil((last + after) / 2)) : sampleCount;
  return [from, to];
}

/** The fields that change when a trace is cut down to some calls. */
export function truncated(trace: Samples, { start, end }: CallRange): Partial<TraceFields> {
  const { accuracies, clip } = trace;
  const [from, to] = sampleWindow(trace, { start, end });
  const callCount = end - start + 1;
  const within = (count: number): number => Math.max(0, Math.min(count - start + 1, callCount));
  return {
    ...perBase((base) => trace[base].slice(from, to)),
    peaks: withoutUnknownTail(trace.peaks.subarray(start - 1, end).map((peak) => (isKnown(peak) ? peak - from : NO_PEAK))),
    callCount,
    accuracies: accuracies && perBase((base) => accuracies[base].slice(start - 1, end)),
    clip: clip && { start: within(clip.start - 1) + 1, end: within(clip.end) },
  };
}

function swapped<T extends Int32Array | Uint8Array>(lists: PerBase<T>, length: number): PerBase<ArrayLike<number>> {
  return perBase((base) => {
    const values = lists[PARTNER[base]];
    return values.length > 0 ? resized(values, length).toReversed() : values;
  });
}

/** The fields that change when a trace is read from the other strand. */
export function flipped(trace: Samples): Partial<TraceFields> {
  const { accuracies, clip, callCount, sampleCount } = trace;
  const peaks = new Int32Array(trace.peaks.length > 0 ? callCount : 0).fill(NO_PEAK);
  peaks.set(trace.peaks.subarray(0, callCount));
  const [first, last] = extremes(peaks.filter(isKnown));
  const mirror = sampleCount > 0 ? sampleCount - 1 : first + last;
  return {
    ...swapped(trace, sampleCount),
    peaks: withoutUnknownTail(peaks.map((peak) => (isKnown(peak) ? Math.max(0, mirror - peak) : NO_PEAK)).reverse()),
    callCount,
    accuracies: accuracies && swapped(accuracies, callCount),
    clip: clip && { start: callCount - clip.end + 1, end: callCount - clip.start + 1 },
  };
}
