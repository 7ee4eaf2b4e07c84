// Explains overlaid sequences as two copies of the reference, one or both of them shifted by an indel.
import { BASES } from '@seq/core/toolkit';
import { type Base, isBase, onStrand } from '../bases.js';
import { indices, type Span, sum } from '../numbers.js';
import type { Segment } from '../place/segment.js';
import type { Change } from '../place/target.js';
import type { Peaks } from '../read/peaks.js';

const LONGEST_INSERTION = 100;
const LONGEST_DELETION = 1000;
/** How many calls are compared. Further on, the base caller has usually dropped or added one. */
const WINDOW = 60;
const LEAST_WINDOW = 24;
/** How far from the first double peak an indel is looked for. */
const SLACK = 12;
/** By chance an allele has a peak at half of the calls, and accounts for the other peak at a quarter. */
const LEAST_PRESENT = 0.85;
const LEAST_EXPLAINED = 0.8;
/** With more of the signal left over than this, there is a third sequence. */
const MOST_LEFT_OVER = 0.15;
/** An inserted base is clear if its peak has this much of its allele's usual share, and no rival has this much of its own. */
const CLEAR_PEAK = 0.5;
const CLEAR_RIVAL = 0.4;
/** With a rival this faint, both alleles clearly have the one base. */
const CLEAR_ABSENCE = 0.2;
/** An indel is in doubt if another leaves less than this much more of one call's signal unexplained. */
const CLEAR_LEAD = 0.3;

/** One of two overlaid sequences. From call `start` on, it is `shift` bases further along the reference. */
interface Allele {
  readonly shift: number;
  readonly start: number;
}

type Pair = readonly [Allele, Allele];

/** An indel that some of the molecules have. */
export interface MixedIndel extends Change {
  readonly share: number;
  /** Whether the peaks leave no doubt about its place and its bases. Its length is sure in any case. */
  readonly isClear: boolean;
}

/** An overlay, with the reference as the read would have gone on to read it. */
export class Unmixer {
  private readonly strand: 1 | -1;
  /** The share of the signal from which a peak is taken to belong to an allele. */
  private leastShare: number;
  /** The position that call 0 would face, had the read no gaps. */
  private readonly origin: number;
  /** The reference's base for each call, as far as it has been looked up. */
  private readonly ahead: string[] = new Array<string>(2 * LONGEST_DELETION);

  constructor(
    private readonly segment: Segment,
    private readonly peaks: Peaks,
    private readonly overlay: Span,
    doubleShare: number,
  ) {
    this.leastShare = doubleShare / 2;
    const { from, to, strand } = segment;
    this.strand = strand;
    // The last calls before the overlay may belong to either allele, so the anchor lies a little before them.
    const isBefore = (at: number): boolean => segment.callAt(at) >= 0 && segment.callAt(at) < overlay.from - SLACK;
    const places = indices(from, to);
    const anchor = (strand > 0 ? places.findLast(isBefore) : places.find(isBefore)) ?? (strand > 0 ? from : to - 1);
    this.origin = anchor - strand * segment.callAt(anchor);
  }

  /** The position on the reference that a call faces. */
  positionOf(call: number): number {
    return this.origin + this.strand * call;
  }

  /** The one or two indels that explain the overlay and the call at which it starts, or nothing. */
  explain(): { indels: MixedIndel[]; onset: number } | undefined {
    const judged = indices(this.overlay.from, this.overlay.from + LONGEST_INSERTION + WINDOW, this.overlay.to);
    const present = judged.map((call) => BASES.filter((base) => this.hasPeak(call, base)).join(''));
    const first = this.bestShift(present, LEAST_PRESENT);
    if (first === undefined) return undefined;
    const rest = judged.map((call) => this.besides(call, this.expected(call, first)));
    const second = this.bestShift(rest, LEAST_EXPLAINED, first);
    if (second === undefined) return undefined;
    const { from, to } = this.windowFor(Math.min(first, second));
    const calls = indices(from, to);
    const distinct = calls.filter((call) => this.expected(call, first) !== this.expected(call, second));
    const heightOf = (shift: number): number => sum(distinct.map((call) => this.height(call, this.expected(call, shift))));
    const both = heightOf(first) + heightOf(second);
    if (distinct.length < calls.length / 3 || both < (1 - MOST_LEFT_OVER) * sum(distinct.map((call) => this.peaks.signal(call))))
      return undefined;
    // Now that the weaker allele's share is known, its peaks can be told better from noise.
    this.leastShare = Math.max(this.leastShare, (0.4 * Math.min(heightOf(first), heightOf(second))) / both);
    const pairs = this.locate(first, second);
    const alleles = pairs[0]!;
    const indels = alleles.flatMap((allele, index) => {
      if (allele.shift === 0) return [];
      const [change, ...rivals] = pairs.map((pair) => this.changeOf(pair[index]!, pair[1 - index]!));
      const share = heightOf(allele.shift) / both;
      const isOnly = rivals.every(({ at, alt }) => at === change!.at && alt === change!.alt);
      return { ...change!, share, isClear: isOnly && this.isLegible(allele, alleles[1 - index]!, share) };
    });
    return { indels, onset: Math.min(...alleles.filter(({ shift }) => shift !== 0).map(({ start }) => start)) };
  }

  private expected(call: number, shift: number): string {
    return (this.ahead[call + shift] ??= onStrand(this.segment.target.baseAt(this.positionOf(call + shift)), this.strand));
  }

  /** An allele's base at a call. Empty within its insertion. */
  private baseOf({ shift, start }: Allele, call: number): string {
    return call < start ? this.expected(call, 0) : call < start - shift ? '' : this.expected(call, shift);
  }

  private height(call: number, base: string): number {
    return isBase(base) ? this.peaks.height(call, base) : 0;
  }

  private hasPeak(call: number, base: string): boolean {
    return this.height(call, base) > this.leastShare * this.peaks.signal(call);
  }

  /** What is left at a call when one allele has `base`: the other peak, or the same base if there is only one. */
  private besides(call: number, base: string): string {
    const other = this.peaks.tallest(call, base);
    return this.hasPeak(call, other) ? other : base;
  }

  /** The calls on which an allele is judged, past its insertion. */
  private windowFor(shift: number): Span {
    const from = this.overlay.from + Math.max(0, -shift);
    const { circular, length } = this.segment.target;
    const pastEnd = circular ? Infinity : (this.strand > 0 ? length - this.origin : this.origin + 1) - shift;
    return { from, to: Math.min(from + WINDOW, this.overlay.to, pastEnd) };
  }

  /** The share of a window's calls that fit, or 0 as soon as it is sure to be below `least`. */
  private fitOf(fits: (call: number) => boolean, shift: number, least: number): number {
    const { from, to } = this.windowFor(shift);
    if (to - from < LEAST_WINDOW) return 0;
    let misses = 0;
    for (let call = from; call < to; call++) if (!fits(call) && ++misses > (1 - least) * (to - from)) return 0;
    return 1 - misses / (to - from);
  }

  /**
   * The shift at which the reference most often has one of the bases that each call of the overlay allows.
   * Among near equals, as in a tandem repeat, it is the smallest.
   */
  private bestShift(allowed: readonly string[], least: number, except?: number): number | undefined {
    const fits = (call: number, shift: number): boolean =>
      allowed[call - this.overlay.from]!.includes(this.expected(call, shift) || '?');
    let best: { shift: number; fit: number } | undefined;
    for (let size = 0; size <= LONGEST_DELETION; size++) {
      for (const shift of size > 0 && size <= LONGEST_INSERTION ? [size, -size] : [size]) {
        const fit = shift === except ? 0 : this.fitOf((call) => fits(call, shift), Math.min(shift, except ?? shift), least);
        if (fit >= least && fit > (best ? best.fit + 0.03 : 0)) best = { shift, fit };
      }
    }
    return best?.shift;
  }

  /** The places of the two indels at which the alleles account best for the peaks, and then those that do nearly as well. */
  private locate(first: number, second: number): Pair[] {
    const { from, to } = this.overlay;
    const starts = indices(from - SLACK, from + 2 * SLACK, to);
    const calls = indices(from - SLACK, from + 2 * SLACK + Math.max(0, -first, -second), to);
    const choices = (shift: number): Allele[] => (shift === 0 ? [from] : starts).map((start) => ({ shift, start }));
    const pairs = choices(first).flatMap((one) => choices(second).map((other): Pair => [one, other]));
    const misfits = pairs.map((pair) => sum(calls.map((call) => this.misfit(call, pair))));
    const least = Math.min(...misfits);
    return [pairs[misfits.lastIndexOf(least)]!, ...pairs.filter((_, index) => misfits[index]! < least + CLEAR_LEAD)];
  }

  /** Whether each base that an allele inserts can be told from noise, under the other allele. */
  private isLegible({ shift, start }: Allele, other: Allele, share: number): boolean {
    return indices(start, start - shift).every((call) => {
      const taken = this.baseOf(other, call) || this.peaks.tallest(call);
      const [peak, rival] = BASES.filter((base) => base !== taken)
        .map((base) => this.height(call, base) / (share * this.peaks.signal(call)))
        .sort((a, b) => b - a) as [number, number];
      if (!this.hasPeak(call, this.peaks.tallest(call, taken))) return peak < CLEAR_ABSENCE;
      return this.baseOf(other, call) !== '' && peak >= CLEAR_PEAK && rival < CLEAR_RIVAL * peak;
    });
  }

  /** The share of a call's signal that two alleles leave unexplained, and a fine for each that has no peak there. */
  private misfit(call: number, pair: readonly Allele[]): number {
    const known = pair.map((allele) => this.baseOf(allele, call));
    const bases = known.map((base, index) => base || this.besides(call, known[1 - index] || this.peaks.tallest(call)));
    if (!known[0] && !known[1]) bases[0] = this.peaks.tallest(call);
    const rest = sum(BASES.filter((base: Base) => !bases.includes(base)).map((base) => this.height(call, base)));
    return rest / (this.peaks.signal(call) || 1) + bases.filter((base) => !this.hasPeak(call, base)).length / 2;
  }

  private changeOf({ shift, start }: Allele, other: Allele): Change {
    const { strand, segment } = this;
    const here = this.positionOf(start);
    if (shift > 0) {
      const at = strand > 0 ? here : here - shift + 1;
      return segment.target.leftmost({ at, ref: segment.target.stretch(at, shift), alt: '' });
    }
    const inserted = indices(start, start - shift).map((call) => {
      const taken = this.baseOf(other, call);
      if (taken) return this.besides(call, taken);
      // Where both alleles have an insertion, two peaks cannot be told apart.
      const tallest = this.peaks.tallest(call);
      return this.besides(call, tallest) === tallest ? tallest : 'N';
    });
    return segment.target.leftmost({ at: strand > 0 ? here : here + 1, ref: '', alt: onStrand(inserted.join(''), strand) });
  }
}
