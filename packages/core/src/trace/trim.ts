import { SeqError, type WarningOptions } from '../error.js';
import type { SeqRecord } from '../model/record.js';
import type { CallRange } from '../model/trace-fields.js';

/** Options for `findQualityRange` and `trimByQuality`. */
export interface TrimOptions {
  /** The chance of error above which a call counts against a stretch, from 0 to 1. 0.05 by default, which is Phred 13. */
  readonly cutoff?: number;
}

let errorChances: Float64Array | undefined;

/** Searches the scores from `start` up to `end`, to each of which `offset` was added. The range that it gives counts from 1 at `start`. */
export type QualityRangeFinder = (scores: ArrayLike<number>, start: number, end: number, offset: number) => CallRange | undefined;

/** The search of `findQualityRange`, for scores that lie within a larger buffer. */
export function qualityRangeFinder({ cutoff = 0.05 }: TrimOptions = {}): QualityRangeFinder {
  if (!(cutoff > 0 && cutoff < 1)) throw new SeqError('invalid-argument', `expected a cutoff between 0 and 1, found ${cutoff}`);
  const chances = (errorChances ??= Float64Array.from({ length: 256 }, (_, score) => 10 ** (-score / 10)));
  return (scores, first, end, offset) => {
    const worst = +cutoff;
    let best = 0;
    let bestStart = 0;
    let bestEnd = 0;
    for (let at = first, sum = 0, start = first; at < end; at++) {
      const score = scores[at]! - offset;
      sum += worst - ((score & 255) === score ? chances[score]! : 10 ** (-score / 10));
      if (sum < 0) {
        sum = 0;
        start = at + 1;
      } else if (sum > best) {
        best = sum;
        bestStart = start;
        bestEnd = at + 1;
      }
    }
    return best > 0 ? { start: bestStart - first + 1, end: bestEnd - first } : undefined;
  };
}

/**
 * The best stretch of a read by Mott's method: the one with the highest sum of `cutoff` less each call's chance of error.
 * Of equals, the first. Nothing if no call is better than `cutoff`.
 */
export function findQualityRange(quality: ArrayLike<number>, options?: TrimOptions): CallRange | undefined {
  return qualityRangeFinder(options)(quality, 0, quality.length, 0);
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
