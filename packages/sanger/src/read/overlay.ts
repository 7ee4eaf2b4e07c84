// Finds the stretches of a trace in which most calls have two peaks.
import { BASES } from '@seq/core/toolkit';
import { indices, quantile, runsOf, shareOf, type Span } from '../numbers.js';
import type { Peaks } from './peaks.js';

// Two unrelated sequences differ at three calls in four, and a clean read has a second peak at few. These are the log odds.
const DOUBLE = 2;
const SINGLE = -1;
/** What it costs to pass from clean to overlaid or back. */
const SWITCH = 9;
/** How many calls on each side of a stretch's start are compared. */
const SAMPLE = 40;

/** The share from which a second peak counts towards an overlay. A minor sequence's peaks scatter around its true share. */
export const overlayShare = (minShare: number): number => Math.max(0.08, 0.75 * Math.min(minShare, 0.2));

/** The likeliest division of the calls into clean and overlaid, by Viterbi's method. */
export function doubledStretches({ minorShares }: Peaks, share: number): Span[] {
  const { length } = minorShares;
  const [entered, left] = [new Uint8Array(length), new Uint8Array(length)];
  let [clean, overlaid] = [0, 0];
  for (let call = 0; call < length; call++) {
    entered[call] = Number(clean - SWITCH > overlaid);
    left[call] = Number(overlaid - SWITCH > clean);
    const gain = minorShares[call]! >= share ? DOUBLE : SINGLE;
    const wasClean = clean;
    clean = Math.max(clean, overlaid - SWITCH);
    overlaid = Math.max(overlaid, wasClean - SWITCH) + gain;
  }
  const marks = new Uint8Array(length);
  for (let call = length - 1, isOverlaid = overlaid > clean; call >= 0; call--) {
    marks[call] = Number(isOverlaid);
    isOverlaid = isOverlaid ? !entered[call] : Boolean(left[call]);
  }
  return runsOf(marks, 1);
}

/** Whether a stretch holds real sequences: its peaks are as strong and even as those before it, and no blob of one dye makes them. */
export function looksLikeSequences(peaks: Peaks, { from, to }: Span, share: number): boolean {
  const [before, within] = [indices(from - SAMPLE, from), indices(from, from + SAMPLE, to)];
  const median = (calls: readonly number[], measure: (call: number) => number): number => quantile(calls.map(measure), 0.5);
  const signal = (call: number): number => peaks.signal(call);
  const gap = median(before.length > 0 ? before : within, (call) => peaks.gapAfter(call));
  const doubles = within.filter((call) => peaks.minorShares[call]! >= share);
  const topTwo = (call: number): string[] => [peaks.tallest(call), peaks.tallest(call, peaks.tallest(call))];
  return (
    doubles.length >= within.length / 2 &&
    median(within, signal) >= median(before, signal) / 2 &&
    shareOf(within, (call) => Math.abs(peaks.gapAfter(call) - gap) <= 0.3 * gap) >= 0.75 &&
    BASES.every((base) => shareOf(doubles, (call) => topTwo(call).includes(base)) < 0.9)
  );
}
