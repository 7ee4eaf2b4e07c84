import { SeqError, type WarningOptions } from '../error.js';
import type { SeqRecord } from '../model/record.js';
import type { CallRange } from '../model/trace-fields.js';

/** Options for `findQualityRange` and `trimByQuality`. */
export interface TrimOptions {
  /** The chance of error above which a call counts against a stretch, from 0 to 1. 0.05 by default, which is Phred 13. */
  readonly cutoff?: number;
}

/** Searches the scores from `start` up to `end`. The range that it gives counts from 1 at `start`. */
export type QualityRangeFinder = (scores: Uint8Array, start: number, end: number) => CallRange | undefined;

/** What a call with this score adds to a stretch. */
function gainOf({ cutoff = 0.05 }: TrimOptions): (score: number) => number {
  // No call is worse than certain error, so every one is kept.
  if (cutoff === 1) return () => 1;
  if (cutoff >= 0 && cutoff <= 1) return (score) => cutoff - 10 ** (-score / 10);
  throw new SeqError('invalid-argument', `expected a cutoff from 0 to 1, found ${cutoff}`);
}

/** The stretch with the highest sum. Each call is given as its place in `gains`. */
function bestStretch(calls: Uint8Array | Uint32Array, first: number, end: number, gains: Float64Array): CallRange | undefined {
  let best = 0;
  let bestStart = 0;
  let bestEnd = 0;
  for (let at = first, sum = 0, start = first; at < end; at++) {
    sum += gains[calls[at]!]!;
    if (sum > best) {
      best = sum;
      bestStart = start;
      bestEnd = at;
    } else if (sum < 0) {
      sum = 0;
      start = at + 1;
    }
  }
  return best > 0 ? { start: bestStart - first + 1, end: bestEnd - first + 1 } : undefined;
}

/** The search of `findQualityRange`, for scores that lie within a larger buffer and to each of which `offset` was added. */
export function qualityRangeFinder(options: TrimOptions = {}, offset: number = 0): QualityRangeFinder {
  const gain = gainOf(options);
  const gains = Float64Array.from({ length: 256 }, (_, byte) => gain(byte - offset));
  return (scores, start, end) => bestStretch(scores, start, end, gains);
}

// Callers tend to trim many reads by one cutoff.
let latest: { cutoff?: number; find: QualityRangeFinder } | undefined;

/**
 * The best stretch of a read by Mott's method: the one with the highest sum of `cutoff` less each call's chance of error.
 * Of equals, the first. Nothing if no call is better than `cutoff`.
 */
export function findQualityRange(quality: ArrayLike<number>, { cutoff }: TrimOptions = {}): CallRange | undefined {
  if (!(quality instanceof Uint8Array)) {
    const places = Uint32Array.from(quality, (_, at) => at);
    return bestStretch(places, 0, places.length, Float64Array.from(quality, gainOf({ cutoff })));
  }
  if (!latest || latest.cutoff !== cutoff) latest = { cutoff, find: qualityRangeFinder({ cutoff }) };
  return latest.find(quality, 0, quality.length);
}

/** The record cut down to its best stretch, with its qualities, trace and features. A read with no good call becomes empty. */
export function trimByQuality(record: SeqRecord, options?: TrimOptions & WarningOptions): SeqRecord {
  const { quality, trace } = record;
  if (!quality && record.length > 0)
    throw new SeqError('missing-data', 'expected quality scores to trim by, and the record has none', { record: record.id });
  const range = findQualityRange(quality ?? [], options);
  if ((range ? range.end - range.start + 1 : 0) === record.length) return record;
  if (range) return record.truncate(range.start, range.end, options);
  return record.with({ residues: '', quality: [], features: [], trace: trace?.truncate(1, 0) });
}
