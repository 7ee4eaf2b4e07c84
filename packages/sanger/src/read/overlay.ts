// Finds the stretches of a trace in which most calls have two peaks.
import { indices, quantile, runsOf, shareOf, type Span } from '../numbers.js';
import type { Peaks } from './peaks.js';

// Two unrelated sequences differ at three calls in four, and a clean read has a second peak at few. These are the log odds.
const DOUBLE = 2;
const SINGLE = -1;
/** What it costs to pass from clean to overlaid or back. */
const SWITCH = 9;
/** How many calls on each side of a stretch's start are compared. */
const SAMPLE = 40;
/** A higher threshold for mixed calls does not make overlaid sequences readable. */
const USUAL_SHARE = 0.2;

/** The share from which a second peak counts towards an overlay. A minor sequence's peaks scatter around its true share. */
export const overlayShare = (minShare: number): number => Math.max(0.08, 0.75 * Math.min(minShare, USUAL_SHARE));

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

/** The calls of an overlay that cannot be read. Where the second sequence is faint, the first still can. */
export function obscuredCalls({ minorShares }: Peaks, { from, to }: Span, minShare: number): number[] {
  const share = Math.min(minShare, USUAL_SHARE);
  return indices(from, to).filter((call) => {
    const near = minorShares.subarray(Math.max(from, call - SAMPLE / 4), Math.min(to, call + SAMPLE / 4));
    return near.reduce((count, other) => count + Number(other >= share), 0) >= 0.4 * near.length;
  });
}

/** Some calls on each side of the start (-1) or the end (1) of a stretch. */
function callsAtEdge({ minorShares }: Peaks, { from, to }: Span, side: 1 | -1): { outside: number[]; within: number[] } {
  return side < 0
    ? { outside: indices(from - SAMPLE, from), within: indices(from, from + SAMPLE, to) }
    : { outside: indices(to, to + SAMPLE, minorShares.length), within: indices(Math.max(from, to - SAMPLE), to) };
}

/** The signal at the start or the end of a stretch, as a share of that beside it. */
export function signalKept(peaks: Peaks, stretch: Span, side: 1 | -1 = -1): number {
  const { outside, within } = callsAtEdge(peaks, stretch, side);
  const median = (calls: readonly number[]): number =>
    quantile(
      calls.map((call) => peaks.signal(call)),
      0.5,
    );
  return median(within) / median(outside);
}

/** Whether a stretch holds real sequences: its peaks are as strong and even as those beside it, and no blob of one dye makes them. */
export function looksLikeSequences(peaks: Peaks, stretch: Span, share: number, side: 1 | -1 = -1): boolean {
  const { outside, within } = callsAtEdge(peaks, stretch, side);
  const gap = quantile(
    outside.map((call) => peaks.gapAfter(call)),
    0.5,
  );
  const doubles = within.filter((call) => peaks.minorShares[call]! >= share);
  const isSharp = (call: number): boolean =>
    [peaks.tallest(call), peaks.tallest(call, peaks.tallest(call))].every(
      (base) => peaks.fallsAway(call, base, -1) || peaks.fallsAway(call, base, 1),
    );
  return (
    doubles.length >= within.length / 2 &&
    signalKept(peaks, stretch, side) >= 0.5 &&
    shareOf(within, (call) => Math.abs(peaks.gapAfter(call) - gap) <= 0.3 * gap) >= 0.75 &&
    shareOf(doubles, isSharp) >= 0.65
  );
}
