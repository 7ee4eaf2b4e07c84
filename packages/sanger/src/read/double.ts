// Tells a second base from the artefacts that look like one: noise, blobs of dye, and the shoulders of neighbouring peaks.
import { type Base, PAIRS } from '../bases.js';
import { indices, mean, quantile } from '../numbers.js';
import type { Peaks } from './peaks.js';
import type { Read } from './read.js';

/** How many calls on each side tell the level of noise, and how many the quality and the usual signal. */
const NOISE_RADIUS = 25;
const FLANK = 10;
/** A second peak with this share is reported whatever it looks like, if only as doubtful. */
const TOO_TALL_TO_IGNORE = 0.35;
/** How much better than for a substitution the surroundings must be. */
const DISCOUNT = 8;
/** A share is clear of the threshold from this many times it. Below that, it takes both strands to be confident. */
const CLEAR_OF_THRESHOLD = 1.35;

/** Two bases at one call. */
export interface DoubleCall {
  readonly bases: readonly [Base, Base];
  /** The share of the second base. Absent without a trace. */
  readonly share?: number;
  readonly weight: number;
}

const neighbours = ({ bases }: Read, call: number, radius: number): number[] =>
  indices(call - radius, call + radius + 1, bases.length).filter((other) => other !== call);

/** How high second peaks come around a call. The two highest are passed over, as they may be real. */
function noiseAt(read: Read, { minorShares }: Peaks, call: number): number {
  const others = neighbours(read, call, NOISE_RADIUS).filter((other) => read.isInGoodSurroundings(other));
  return others.map((other) => minorShares[other]!).sort((a, b) => b - a)[2] ?? 1;
}

/** The base caller marks down a call with two peaks and those beside it, so the further ones must speak for it. */
function flankQuality({ scores }: Read, call: number): number {
  const flanks = [indices(call - FLANK, call - 1), indices(call + 2, call + FLANK + 1, scores.length)];
  return Math.floor(Math.min(...flanks.map((flank) => mean(flank.map((other) => scores[other]!)))));
}

function doubleInTrace(read: Read, peaks: Peaks, call: number): DoubleCall | undefined {
  const { kept, thresholds } = read;
  const first = peaks.tallest(call);
  const bases = [first, peaks.tallest(call, first)] as const;
  const [share, noise] = [peaks.minorShares[call]!, noiseAt(read, peaks, call)];
  const joined = (base: Base): (1 | -1)[] => ([-1, 1] as const).filter((side) => !peaks.fallsAway(call, base, side));
  const isBlob = bases.some((base) => joined(base).some((side) => read.bases[call + side] !== base));
  const isBeside = joined(bases[1]).length > 0;
  if (share < TOO_TALL_TO_IGNORE && (isBlob || share < (isBeside ? 6 : 1.5) * noise)) return undefined;

  const usual = quantile(
    neighbours(read, call, FLANK).map((other) => peaks.signal(other)),
    0.5,
  );
  const strength = peaks.signal(call) / usual;
  const isInside = call >= kept.from + NOISE_RADIUS && call < kept.to - NOISE_RADIUS;
  const isSound = !isBlob && isInside && share >= (isBeside ? 3.5 : 2.5) * noise && strength >= 0.4 && strength <= 1.9;
  const most = !isSound ? thresholds.poor : share < CLEAR_OF_THRESHOLD * thresholds.minShare ? thresholds.good : Infinity;
  return { bases, share, weight: Math.max(0, Math.min(most, flankQuality(read, call) - DISCOUNT)) };
}

/** The two bases of a call that has a second peak or, without a trace, an ambiguity code. */
export function doubleAt(read: Read, call: number): DoubleCall | undefined {
  const { peaks, thresholds } = read;
  if (peaks) {
    const isCandidate = peaks.minorShares[call]! >= thresholds.minShare && read.isInGoodSurroundings(call);
    return isCandidate ? doubleInTrace(read, peaks, call) : undefined;
  }
  const pair = PAIRS[read.letters[call]!];
  return pair ? { bases: [pair[0] as Base, pair[1] as Base], weight: read.weight(call) } : undefined;
}
