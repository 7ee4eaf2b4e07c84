import { groupBy } from '@seq/core/toolkit';
import type { ChainEdit } from '@seq/pairwise';
import { type Base, isBase, onStrand } from '../bases.js';
import { highest, hundredths, type Span, sum } from '../numbers.js';
import type { Thresholds } from '../options.js';
import { NO_CALL } from '../place/facing.js';
import { isLong } from '../place/scraps.js';
import type { Segment } from '../place/segment.js';
import type { Change, Target } from '../place/target.js';
import type { Interruption } from '../results.js';
import type { Break } from './breaks.js';
import { type Claim, isSubstitution, type Observation, weightAcross } from './observe.js';
import { type Called, withoutOverlaps } from './overlaps.js';
import { weigh } from './weigh.js';

/** A read speaks against an indel only if it goes on this far on both sides. */
const INDEL_MARGIN = 5;
/** The same for an interruption, whose place is less exact. Those of one kind that are this close are one. */
const BREAK_MARGIN = 15;
const BIN_SIZE = 1000;

/** One miscall within a long change makes another change of it, of nearly the same size. */
const isSpellingOf = ({ ref, alt }: Change, edit: ChainEdit): boolean =>
  isLong(edit) && Math.abs(alt.length - ref.length - (edit.queryLength - edit.referenceLength)) <= 2;

/** The reads on one record. */
export class Pileup {
  private readonly bins = new Map<number, Set<Segment>>();

  constructor(
    private readonly target: Target,
    segments: readonly Segment[],
    private readonly thresholds: Thresholds,
  ) {
    for (const segment of segments) {
      for (let at = segment.from; at < segment.to; at++) {
        const bin = this.binOf(at);
        if (!this.bins.get(bin)?.add(segment)) this.bins.set(bin, new Set([segment]));
      }
    }
  }

  variants(observations: readonly Observation[]): Called[] {
    const alike = [...groupBy(observations, ({ at, ref, alt }) => `${this.target.wrap(at)} ${ref} ${alt}`).values()];
    const called = alike.flatMap((support) => this.variant(support)).flatMap((variant) => this.cutAtOrigin(variant));
    return withoutOverlaps(called.sort((a, b) => a.position - b.position || a.ref.length - b.ref.length));
  }

  interruptions(breaks: readonly Break[]): Interruption[] {
    const place = ({ at }: Break): number => this.target.wrap(at);
    const groups: Break[][] = [];
    for (const kin of groupBy(breaks, ({ kind, direction }) => `${kind} ${direction}`).values()) {
      for (const [index, one] of kin.sort((a, b) => place(a) - place(b)).entries()) {
        if (index > 0 && place(one) - place(kin[index - 1]!) <= BREAK_MARGIN) groups.at(-1)!.push(one);
        else groups.push([one]);
      }
    }
    return groups.flatMap((support) => this.interruption(support, breaks)).sort((a, b) => a.position - b.position);
  }

  private binOf(at: number): number {
    return Math.floor(this.target.wrap(at) / BIN_SIZE);
  }

  /** The segments that pass a stretch and are not among some claims, each with the stretch as it counts it. */
  private othersAcross(extent: Span, margin: number, claims: readonly Claim[]): [Segment, Span][] {
    const taken = new Set(claims.map(({ segment }) => segment));
    return [...(this.bins.get(this.binOf(extent.from)) ?? [])].flatMap((segment): [Segment, Span][] => {
      const own = taken.has(segment) ? undefined : segment.around(extent, margin);
      return own ? [[segment, own]] : [];
    });
  }

  /** The reads that pass through a stretch, except those with an edit there that is only another reading of the same thing. */
  private passing(extent: Span, margin: number, claims: readonly Claim[], isSameThing: (edit: ChainEdit) => boolean): Claim[] {
    return this.othersAcross(extent, margin, claims)
      .filter(([segment, own]) => !segment.editsAt(own).some(isSameThing))
      .map(([segment, own]) => ({ segment, weight: weightAcross(segment, own) }));
  }

  private against(change: Change, support: readonly Claim[]): Claim[] {
    const extent = this.target.extentOf(change);
    if (!isSubstitution(change)) return this.passing(extent, INDEL_MARGIN, support, (edit) => isSpellingOf(change, edit));
    return this.othersAcross(extent, 0, support).flatMap(([segment, own]): Claim[] => {
      const { read, strand } = segment;
      const call = segment.callAt(own.from);
      if (call === NO_CALL) return [{ segment, weight: weightAcross(segment, own) }];
      // A second peak just below the threshold is no word against one just above it.
      const [alt, called] = [onStrand(change.alt, strand), read.bases[call] as Base];
      const isHinted = isBase(alt) && (read.peaks?.share(call, alt, called) ?? 0) >= this.thresholds.minShare / 2;
      return isHinted ? [] : [{ segment, weight: segment.limit(read.weight(call), own) }];
    });
  }

  private variant(support: readonly Observation[]): Called[] {
    const { at, ref, alt } = support[0]!;
    const judgement = weigh(support, this.against({ at, ref, alt }, support), this.thresholds);
    if (!judgement) return [];
    const best = (mixed: boolean): number =>
      highest(support.filter((one) => one.mixed === mixed).map(({ weight }) => weight + 1));
    // Reads that are clearly mixed outweigh one in which the reference's peak fell just short.
    const mixed = best(true) > Math.min(best(false), this.thresholds.confident);
    const measured = support.filter(({ share }) => mixed && share !== undefined);
    const share = sum(measured.map((one) => one.share! * (one.weight + 1))) / sum(measured.map(({ weight }) => weight + 1));
    const place = { reference: this.target.index, position: this.target.wrap(at) + 1 };
    return [{ ...place, ref, alt, mixed, ...(measured.length > 0 && { share: hundredths(share) }), ...judgement }];
  }

  /** So that `ref` can always be read off the record at `position`. */
  private cutAtOrigin(variant: Called): Called[] {
    const { position, ref } = variant;
    const room = this.target.length - position + 1;
    if (ref.length <= room) return [variant];
    return [
      { ...variant, ref: ref.slice(0, room) },
      { ...variant, position: 1, ref: ref.slice(room), alt: '' },
    ];
  }

  private interruption(support: readonly Break[], all: readonly Break[]): Interruption[] {
    const { at, kind, direction, description } = support.reduce((best, one) => (one.weight > best.weight ? one : best));
    const extent = { from: at - INDEL_MARGIN, to: at + 1 + INDEL_MARGIN };
    // A read that meets the same mixture from the other side does not speak against it.
    const alike = all.filter((other) => other.kind === kind && Math.abs(other.at - at) <= BREAK_MARGIN);
    const against = this.passing(extent, BREAK_MARGIN - INDEL_MARGIN, [...support, ...alike], isLong);
    const judgement = weigh(support, against, this.thresholds);
    const place = { reference: this.target.index, position: this.target.wrap(at) + 1 };
    return judgement ? [{ ...place, kind, direction, description, ...judgement }] : [];
  }
}
