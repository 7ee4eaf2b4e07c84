import type { SeqRecord } from '@seq/core';
import { spread } from '../layout/spread.js';
import type { PlotRange } from '../options.js';
import { clamp, quantile } from '../svg/numbers.js';

const LETTER_WIDTH = 9.5;
const USUAL_SPACING = 12;
const WIDEST_SPACING = 30;
export const MOST_ROWS = 60;

export interface Call {
  /** Counted from 1. */
  readonly position: number;
  /** The sample at its peak. */
  readonly peak: number;
}

/** One line of a chromatogram. */
export interface Row {
  /** The samples that it shows. */
  readonly from: number;
  readonly to: number;
  readonly pixelsPerSample: number;
  /** `x` is from the row's left edge: over the peak, unless the neighbours are too close. */
  readonly calls: readonly (Call & { readonly x: number })[];
}

/** The calls in a range that have a peak, in the order of their peaks. Without a trace, calls are evenly spaced. */
export function callsOf({ trace }: SeqRecord, { start, end }: PlotRange): Call[] {
  const samples = trace?.sampleCount;
  const calls: Call[] = [];
  for (let position = start; position <= end; position++) {
    const peak = samples ? (trace.peaks[position - 1] ?? -1) : position * 10;
    if (peak >= 0 && (!samples || peak <= samples)) calls.push({ position, peak });
  }
  return calls.sort((a, b) => a.peak - b.peak);
}

/** Cuts the samples under the calls into rows of one scale. */
export function rowsOf(calls: readonly Call[], width: number, scale: number = 1): Row[] {
  const gaps = calls.slice(1).map(({ peak }, index) => peak - calls[index]!.peak);
  const spacing = quantile(gaps.filter(Boolean), 0.5) || 10;
  const [first, last] = [calls[0]!.peak - spacing * 0.7, calls.at(-1)!.peak + spacing * 0.7];
  // The scale is eased so that the last row is full.
  const count = Math.ceil((((last - first) / spacing) * USUAL_SPACING * scale) / width);
  const pixelsPerSample = clamp((count * width) / (last - first), 0, (WIDEST_SPACING * scale) / spacing);
  const capacity = Math.floor(width / LETTER_WIDTH) - 1;
  const rows: Row[] = [];
  for (let from = first, next = 0; next < calls.length && rows.length < MOST_ROWS;) {
    let to = Math.min(last, from + width / pixelsPerSample);
    const taken: Call[] = [];
    while (next < calls.length && calls[next]!.peak <= to && taken.length < capacity) taken.push(calls[next++]!);
    // A row ends between two peaks where it can, so that none is cut in half.
    if (taken.length > 0 && next < calls.length) to = Math.min(to + spacing, (taken.at(-1)!.peak + calls[next]!.peak) / 2);
    const xs = spread(
      taken.map(({ peak }) => (peak - from) * pixelsPerSample),
      LETTER_WIDTH,
      0,
      width,
    );
    rows.push({ from, to, pixelsPerSample, calls: taken.map((call, index) => ({ ...call, x: xs[index]! })) });
    from = to;
  }
  return rows;
}

/** Rows for a run without calls. */
export function uncalledRows(samples: number, width: number, scale: number): Row[] {
  const count = clamp(Math.ceil((samples * scale) / 2000), 1, Math.floor(8 * scale));
  const step = samples / count;
  return Array.from({ length: count }, (_, index) => ({
    from: index * step,
    to: (index + 1) * step,
    pixelsPerSample: width / step,
    calls: [],
  }));
}
