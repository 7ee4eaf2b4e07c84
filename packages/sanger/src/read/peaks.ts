import type { PerBase, Trace } from '@seq/core';
import { BASES, perBase } from '@seq/core/toolkit';
import { type Base, isBase } from '../bases.js';
import { indices, quantile, shareOf } from '../numbers.js';

/** How far towards the next call a peak may lie and still belong to this one. */
const REACH = 0.4;
/** A peak ends where its signal is down to this share of its height. */
const VALLEY = 0.45;
/** If fewer calls than this have the tallest peak or nearly so, the peak positions are not those of the calls. */
const LEAST_FIT = 0.6;

/** The height of a channel's peak near a sample. The flank of a neighbouring peak is no peak, and gives 0. */
function peakNear(samples: Int32Array, at: number, before: number, after: number): number {
  let height = 0;
  for (let sample = at - Math.floor(before * REACH), last = at + Math.floor(after * REACH); sample <= last; sample++) {
    const value = samples[sample] ?? 0;
    if (value > height && value >= (samples[sample - 1] ?? 0) && value >= (samples[sample + 1] ?? 0)) height = value;
  }
  if (height > 0) return height;
  // A peak beside a taller one of the same base is only a shoulder.
  const step = Math.max(1, Math.round(Math.min(before, after) / 3));
  const bulge = (sample: number): number =>
    2 * (samples[sample] ?? 0) - (samples[sample - step] ?? 0) - (samples[sample + step] ?? 0);
  const value = samples[at] ?? 0;
  return bulge(at) > 0 || Math.max(bulge(at - 1), bulge(at + 1)) > value / 8 ? value : 0;
}

/** The heights of the four channels' peaks at each call. */
export class Peaks {
  private readonly baselines: PerBase<number>;
  private readonly heights: PerBase<Float32Array>;
  /** For each call, the share of the second tallest peak in the two tallest. */
  readonly minorShares: Float32Array;

  private constructor(
    readonly trace: Trace,
    calls: string,
  ) {
    const atPeaks = (samples: Int32Array): Int32Array => trace.peaks.map((peak) => samples[peak] ?? 0);
    this.baselines = perBase((base) => quantile(atPeaks(trace[base]), 0.1));
    this.heights = perBase((base) => this.measure(base, calls));
    this.minorShares = new Float32Array(calls.length).map((_, call) => {
      const first = this.tallest(call);
      return this.share(call, this.tallest(call, first), first);
    });
  }

  /** Nothing if there is no trace, or if it does not fit the calls. */
  static of(trace: Trace | undefined, calls: string): Peaks | undefined {
    if (!trace?.sampleCount || trace.peaks.length < calls.length || calls.length < 2) return undefined;
    const peaks = new Peaks(trace, calls);
    const called = indices(0, calls.length).filter((call) => isBase(calls[call]!));
    const fits = (call: number): boolean =>
      peaks.height(call, calls[call] as Base) >= 0.9 * peaks.height(call, peaks.tallest(call));
    return shareOf(called, fits) >= LEAST_FIT ? peaks : undefined;
  }

  height(call: number, base: Base): number {
    return this.heights[base][call]!;
  }

  signal(call: number): number {
    const { A, C, G, T } = this.heights;
    return A[call]! + C[call]! + G[call]! + T[call]!;
  }

  /** The base with the tallest peak, of all or of all but one. */
  tallest(call: number, except?: string): Base {
    let best: Base = except === 'A' ? 'C' : 'A';
    for (const base of BASES) if (base !== except && this.height(call, base) > this.height(call, best)) best = base;
    return best;
  }

  /** The share of one base in the signal of it and another. */
  share(call: number, base: Base, other: Base): number {
    const height = this.height(call, base);
    return height > 0 ? height / (height + this.height(call, other)) : 0;
  }

  /** Whether a base's signal falls away between a call and its neighbour on one side, as that of a blob of dye does not. */
  fallsAway(call: number, base: Base, side: 1 | -1): boolean {
    const { [base]: samples, peaks } = this.trace;
    const gap = this.gapAfter(side > 0 ? call : call - 1);
    const beyond = indices(Math.ceil(gap / 3), gap + 1).map((step) => samples[peaks[call]! + side * step] ?? 0);
    return Math.min(...beyond) - this.baselines[base] <= VALLEY * this.height(call, base);
  }

  /** The samples from a call's peak to the next. */
  gapAfter(call: number): number {
    const { peaks } = this.trace;
    const at = Math.max(0, Math.min(call, peaks.length - 2));
    return Math.max(1, Math.min(100, peaks[at + 1]! - peaks[at]!));
  }

  private measure(base: Base, calls: string): Float32Array {
    const { [base]: samples, peaks } = this.trace;
    return new Float32Array(calls.length).map((_, call) => {
      const height = peakNear(samples, peaks[call]!, this.gapAfter(call - 1), this.gapAfter(call));
      const least = calls[call] === base ? (samples[peaks[call]!] ?? 0) : 0;
      return Math.max(0, Math.max(height, least) - this.baselines[base]);
    });
  }
}
