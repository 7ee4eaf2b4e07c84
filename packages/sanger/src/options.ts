import { SeqError } from '@seq/core';
import type { WorkOptions } from '@seq/pairwise';

/** How reads are judged. */
export interface ReadingOptions {
  /** The Phred score from which a call is good, from 5 to 60; 20 by default. A confident difference needs 5 more. */
  readonly minQuality?: number;
  /** The share of the signal from which a second peak makes a mixed call, from 0.05 to 0.5; 0.2 by default. */
  readonly minShare?: number;
}

/** Options for `verifyReads`. */
export interface VerifyOptions extends ReadingOptions, WorkOptions {
  /** What to call each read, such as its file's name. By default its id. */
  readonly names?: readonly string[];
  /** For each read whose file could not be read, the reason. An empty record stands in for it, and the check does not pass. */
  readonly unreadable?: readonly (string | undefined)[];
  /** Features that must be confirmed from end to end, each given by a name, a locus tag or a type such as `CDS`. */
  readonly require?: readonly string[];
  /** Takes every reference for a circle, even if it does not say so. */
  readonly circular?: boolean;
}

/** The thresholds that the options come to. */
export interface Thresholds {
  readonly good: number;
  readonly confident: number;
  /** The weight of a call that is held to be just short of good. */
  readonly poor: number;
  readonly minShare: number;
}

function checkWithin(what: string, value: number, low: number, high: number): void {
  if (typeof value === 'number' && value >= low && value <= high) return;
  throw new SeqError('invalid-argument', `expected ${what} from ${low} to ${high}, found ${String(value)}`);
}

export function thresholdsOf({ minQuality = 20, minShare = 0.2 }: ReadingOptions): Thresholds {
  checkWithin('a minimum quality', minQuality, 5, 60);
  checkWithin('a minimum share', minShare, 0.05, 0.5);
  const good = Math.ceil(minQuality);
  return { good, confident: good + 5, poor: good - 1, minShare };
}
