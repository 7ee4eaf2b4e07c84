import { SeqError, type WarningOptions } from '../error.js';
import type { SeqRecord } from '../model/record.js';
import type { CallRange } from '../model/trace-fields.js';

/** Options for `findQualityRange` and `trimByQuality`. */
export interface TrimOptions {
  /** The chance of error above which a call counts against a stretch, from 0 to 1. 0.05 by default, which is Phred 13. */
  readonly cutoff?: number;
}

let errorChances: Float64Array | undefined;

/**
 * The best stretch of a read by Mott's method: the one with the highest sum of `cutoff` less each call's chance of error.
 * Of equals, the first. Nothing if no call is better than `cutoff`.
 */
export function findQualityRange(quality: ArrayLike<number>, { cutoff = 0.05 }: TrimOptions = {}): CallRange | undefined {
  if (!(cutoff >= 0 && cutoff <= 1)) throw new SeqError('invalid-argument', `expected a cutoff from 0 to 1, found ${cutoff}`);
  // No call is worse than that, not even one with the score 0.
  if (cutoff === 1 && quality.length > 0) return { start: 1, end: quality.length };
  const chances = (errorChances ??= Float64Array.from({ length: 256 }, (_, score) => 10 ** (-score / 10)));
  let [best, bestStart, bestEnd] = [0, 0, 0];
  for (let at = 0, sum = 0, start = 1; at < quality.length; at++) {
    sum += cutoff - (chances[quality[at]!] ?? 10 ** (-quality[at]! / 10));
    if (sum < 0) {
      sum = 0;
      start = at + 2;
    } else if (sum > best) {
      best = sum;
      bestStart = start;
      bestEnd = at + 1;
    }
  }
  return best > 0 ? { start: bestStart, end: bestEnd } : undefined;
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
