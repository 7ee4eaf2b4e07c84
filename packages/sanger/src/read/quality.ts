import { findQualityRange, type SeqRecord } from '@seq/core';
import { BASES } from '@seq/core/toolkit';
import { isBase, PAIRS } from '../bases.js';
import { indices, type Span } from '../numbers.js';
import type { ReadFacts } from '../results.js';
import type { Peaks } from './peaks.js';

/** The best score that is given without the base caller's word for it. */
const TRUSTED = 40;
/** How many calls on each side make up a call's surroundings. */
const RADIUS = 5;
/** A few excellent calls must not make up for many bad ones. */
const MOST_IN_MEAN = 45;

/** A score from the other channels' signal under the peak, and from how evenly the peaks are spaced. */
function scoreFromPeaks(peaks: Peaks, calls: string, call: number): number {
  const { trace } = peaks;
  const at = trace.peaks[call]!;
  const base = calls[call]!;
  const own = isBase(base) ? (trace[base][at] ?? 0) : 0;
  if (own <= 0) return 0;
  const rival = Math.max(0, ...BASES.map((other) => (other === base ? 0 : (trace[other][at] ?? 0))));
  const gaps = [-2, -1, 0, 1].map((step) => peaks.gapAfter(call + step));
  const unevenness = Math.max(...gaps) / Math.min(...gaps);
  // Ten times as much signal as any rival gives 32, and as much gives 4. A gap twice as wide as another gives 15.
  return Math.max(0, Math.min(TRUSTED, 4 + 28 * Math.log10(own / rival), 75 - 30 * unevenness));
}

/** Without a trace, only an N or a crowd of ambiguity codes tells of trouble. */
function scoreFromLetters(calls: string, call: number): number {
  if (!isBase(calls[call]!) && !PAIRS[calls[call]!]) return 0;
  const near = (radius: number): string => calls.slice(Math.max(0, call - radius), call + radius + 1);
  return near(3).includes('N') || (near(10).match(/[^ACGT]/g)?.length ?? 0) > 2 ? 12 : TRUSTED;
}

/** A read's scores, in an array of their own. Files without qualities often hold a 0 or a 1 for each call. */
export function scoresOf({ quality }: SeqRecord, calls: string, peaks?: Peaks): [Uint8Array, ReadFacts['qualities']] {
  const isFiller = quality?.every((score) => score <= 1);
  if (quality && !(isFiller && peaks)) return [Uint8Array.from(quality), 'given'];
  const blank = new Uint8Array(calls.length);
  if (peaks) return [blank.map((_, call) => scoreFromPeaks(peaks, calls, call)), 'estimated'];
  return [blank.map((_, call) => scoreFromLetters(calls, call)), 'none'];
}

/** For each call, the mean score of its surroundings. */
export function surroundings(scores: Uint8Array, good: number): Uint8Array {
  const most = Math.max(MOST_IN_MEAN, good + 15);
  return scores.map((_, call) => {
    const [from, to] = [Math.max(0, call - RADIUS), Math.min(scores.length, call + RADIUS + 1)];
    let total = 0;
    for (let at = from; at < to; at++) total += Math.min(most, scores[at]!);
    return total / (to - from);
  });
}

/** The best stretch by Mott's method. Bad calls count only so much, so that a blob of dye does not cut a read in two. */
export function trim(scores: Uint8Array, around: Uint8Array, good: number): Span {
  const floored = around.map((score) => Math.max(score, good - 4));
  const range = findQualityRange(floored, { cutoff: 10 ** (-(good - 0.5) / 10) });
  const goodCalls = range ? indices(range.start - 1, range.end).filter((call) => scores[call]! >= good) : [];
  return goodCalls.length > 0 ? { from: goodCalls[0]!, to: goodCalls.at(-1)! + 1 } : { from: 0, to: 0 };
}
