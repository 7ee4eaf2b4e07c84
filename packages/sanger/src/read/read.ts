import type { SeqRecord } from '@seq/core';
import { asDna, isBase, PAIRS } from '../bases.js';
import { sizeOf, type Span } from '../numbers.js';
import type { Thresholds } from '../options.js';
import type { ReadFacts } from '../results.js';
import { doubledStretches, obscuredCalls, overlayShare } from './overlay.js';
import { Peaks } from './peaks.js';
import { scoresOf, surroundings, trim } from './quality.js';

/** Below this score a call says nothing, not even that the reference is right. */
export const LEAST_SCORE = 10;
/** Overlaid sequences are not shorter than this. Anything shorter is a few second peaks, or a blemish. */
const LEAST_OVERLAY = 10;

/** A read with a judgement of each call. Calls are counted from 0, on the read's own strand. */
export class Read {
  /** The calls as the file has them. */
  readonly letters: string;
  /** One base for each call: the likelier where the call is ambiguous, or N. */
  readonly bases: string;
  readonly scores: Uint8Array;
  readonly qualities: ReadFacts['qualities'];
  readonly peaks?: Peaks;
  /** The stretches in which most calls have two peaks. */
  readonly overlays: readonly Span[];
  /** The calls in them that cannot be read. Their scores are 0. */
  readonly obscured: ReadonlySet<number>;
  /** The calls that trimming keeps. */
  readonly kept: Span;
  private readonly around: Uint8Array;

  constructor(
    readonly record: SeqRecord,
    readonly thresholds: Thresholds,
  ) {
    const { good, minShare } = thresholds;
    this.letters = asDna(record.residues);
    const peaks = (this.peaks = Peaks.of(record.trace, this.letters));
    this.bases = this.letters.replace(/[^ACGT]/g, (code, call: number) => peaks?.tallest(call) ?? PAIRS[code]?.[0] ?? 'N');
    [this.scores, this.qualities] = scoresOf(record, peaks ? this.bases : this.letters, peaks);
    this.overlays = (peaks ? doubledStretches(peaks, overlayShare(minShare)) : []).filter(
      (stretch) => sizeOf(stretch) >= LEAST_OVERLAY,
    );
    this.around = surroundings(this.scores, good);
    this.obscured = new Set(this.overlays.flatMap((overlay) => obscuredCalls(peaks!, overlay, minShare)));
    for (const call of this.obscured) this.scores[call] = this.around[call] = 0;
    for (let call = 0; call < this.bases.length; call++) {
      if (this.isUnfounded(call)) this.scores[call] = Math.min(this.scores[call]!, LEAST_SCORE - 1);
    }
    this.kept = trim(this.scores, this.around, good);
  }

  /** Whether a call that matches the reference confirms it. That takes less than to contradict it. */
  confirms(call: number): boolean {
    const { good } = this.thresholds;
    return this.around[call]! >= good && this.scores[call]! >= Math.min(good, LEAST_SCORE);
  }

  isInGoodSurroundings(call: number): boolean {
    return this.around[call]! >= this.thresholds.good;
  }

  /** A call's score, lowered if its neighbours are poor. */
  weight(call: number): number {
    const { scores, around } = this;
    const beside = Math.min(scores[call - 1] ?? Infinity, scores[call + 1] ?? Infinity);
    return Math.min(scores[call]!, around[call]!, beside + 15);
  }

  /** Whether the file does not name one base, or names one that the trace does not show. */
  private isUnfounded(call: number): boolean {
    const { peaks } = this;
    const letter = this.letters[call]!;
    if (!isBase(letter)) return Boolean(peaks) || !PAIRS[letter];
    return Boolean(peaks && peaks.height(call, letter) < peaks.height(call, peaks.tallest(call)) / 4);
  }
}
