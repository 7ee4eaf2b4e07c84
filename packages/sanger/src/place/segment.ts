import type { Chain, ChainEdit } from '@seq/pairwise';
import { indices, type Span } from '../numbers.js';
import type { Read } from '../read/read.js';
import { anchoredPart } from './anchors.js';
import { facingCalls, NO_CALL } from './facing.js';
import type { Target } from './target.js';

/** A stretch of a read aligned to a reference. Reference positions count from 0, and on past the origin of a circle. */
export class Segment implements Span {
  readonly from: number;
  readonly to: number;
  readonly strand: 1 | -1;
  private readonly calls: Int32Array;
  /** The part that has an anchor on both sides. */
  private readonly anchored: Span;

  constructor(
    readonly read: Read,
    readonly readIndex: number,
    readonly target: Target,
    readonly chain: Chain,
    readonly isAmbiguous: boolean,
  ) {
    [this.from, this.to, this.strand] = [chain.referenceStart - 1, chain.referenceEnd, chain.strand];
    this.calls = facingCalls(chain);
    this.anchored = anchoredPart(chain, read);
  }

  /** The call that faces a base, or `NO_CALL`. */
  callAt(at: number): number {
    return this.calls[at - this.from] ?? NO_CALL;
  }

  /** A stretch of the reference as this segment counts it, if it covers all of it and `margin` bases on each side. */
  around({ from, to }: Span, margin: number): Span | undefined {
    const start = this.from + this.target.wrap(from - this.from);
    const end = start + to - from;
    return start - margin >= this.from && end + margin <= this.to ? { from: start, to: end } : undefined;
  }

  /** The calls from the one before a stretch to the one after it, in the read's order. */
  callsAcross({ from, to }: Span): number[] {
    let [before, after] = [Math.max(this.from, from - 1), Math.min(this.to - 1, to)];
    while (before > this.from && this.callAt(before) === NO_CALL) before--;
    while (after < this.to - 1 && this.callAt(after) === NO_CALL) after++;
    const ends = [this.callAt(before), this.callAt(after)];
    return indices(Math.min(...ends), Math.max(...ends) + 1);
  }

  /** Its edits that touch a stretch. */
  editsAt({ from, to }: Span): ChainEdit[] {
    return this.chain.edits.filter(
      ({ referenceStart, referenceLength }) => referenceStart - 1 <= to && referenceStart - 1 + referenceLength >= from,
    );
  }

  /** A weight, lowered where the alignment or the reference itself cannot be trusted. */
  limit(weight: number, { from, to }: Span): number {
    const { anchored, target, read } = this;
    const isAnchored = from >= anchored.from && to <= anchored.to;
    const isTrusted = isAnchored && !this.isAmbiguous && target.isSound(from) && target.isSound(to - 1);
    return isTrusted ? weight : Math.min(weight, read.thresholds.poor);
  }
}
