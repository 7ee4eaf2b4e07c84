import type { Sequence, SequenceLike } from '@seq/core';
import { requireNucleotides, requireResidues, reverseComplementResidues } from '@seq/core/toolkit';
import { toSequence } from '../record.js';
import { Motif } from '../search/motif.js';
import { chosenEnzymes, type Enzyme, type EnzymeChoice, type EnzymeCut } from '../enzymes/enzymes.js';

/** One cut through both strands. All positions are counted along the plus strand. */
export interface CutSite {
  /** The enzyme's name. */
  readonly enzyme: string;
  /** The first base of the recognition site. Across the origin of a circle, it is after `end`. */
  readonly start: number;
  readonly end: number;
  /** The strand on which the site reads as the enzyme's `site`. A palindrome has 1. */
  readonly strand: 1 | -1;
  /** The plus strand is cut after this base. */
  readonly cutAfter: number;
  /** The minus strand is cut after this base. */
  readonly bottomCutAfter: number;
  /** How many bases are left single: above 0 for a 5' overhang, below 0 for a 3' one, and 0 for blunt ends. */
  readonly overhang: number;
}

/** The same cut, for a site that is read on the minus strand. */
const mirrored = ({ top, bottom }: EnzymeCut, size: number): EnzymeCut => ({ top: size - bottom, bottom: size - top });

/** Whether the minus strand would only give the same cuts again. */
function isSymmetric({ site, cuts }: Enzyme): boolean {
  const hasMirror = (cut: EnzymeCut): boolean =>
    cuts.some(({ top, bottom }) => top === site.length - cut.bottom && bottom === site.length - cut.top);
  return reverseComplementResidues(site, 'dna') === site && cuts.every(hasMirror);
}

/** An enzyme's cuts, in no order. The search stops once it has `enough`. */
function cutsBy(enzyme: Enzyme, sequence: Sequence, enough: number = Infinity): CutSite[] {
  const { length, circular } = sequence;
  const wrapped = (position: number): number => ((((position - 1) % length) + length) % length) + 1;
  const isInside = (position: number): boolean => circular || (position >= 1 && position < length);
  const found: CutSite[] = [];
  new Motif(enzyme.site).search(sequence, isSymmetric(enzyme) ? 1 : undefined, (start, end, strand) => {
    for (const cut of enzyme.cuts) {
      const { top, bottom } = strand > 0 ? cut : mirrored(cut, enzyme.site.length);
      const [cutAfter, bottomCutAfter] = [start - 1 + top, start - 1 + bottom];
      if (!isInside(cutAfter) || !isInside(bottomCutAfter)) continue;
      const places = { cutAfter: wrapped(cutAfter), bottomCutAfter: wrapped(bottomCutAfter) };
      found.push({ enzyme: enzyme.name, start, end, strand, ...places, overhang: bottom - top });
    }
    return found.length >= enough;
  });
  return found;
}

/** The caller's sequence, which must have bases. */
export function toSubstrate(given: SequenceLike): Sequence {
  const sequence = toSequence(given);
  requireNucleotides(sequence, 'digest');
  requireResidues(sequence);
  return sequence;
}

const byPosition = (a: CutSite, b: CutSite): number => a.cutAfter - b.cutAfter || a.start - b.start;

/**
 * Every cut that the enzymes make, on either strand and across a circle's origin, in order of `cutAfter`. On a linear sequence, a
 * cut counts only if it falls inside on both strands. By default, one familiar enzyme stands for each way of cutting.
 */
export function findCutSites(sequence: SequenceLike, enzymes?: EnzymeChoice): CutSite[] {
  const substrate = toSubstrate(sequence);
  return chosenEnzymes(enzymes)
    .flatMap((enzyme) => cutsBy(enzyme, substrate))
    .sort(byPosition);
}

/** The cuts of those enzymes that cut just once, in order of `cutAfter`. It is quick on a genome too. */
export function findUniqueCutters(sequence: SequenceLike, enzymes?: EnzymeChoice): CutSite[] {
  const substrate = toSubstrate(sequence);
  return chosenEnzymes(enzymes)
    .map((enzyme) => cutsBy(enzyme, substrate, 2))
    .filter((cuts) => cuts.length === 1)
    .flat()
    .sort(byPosition);
}
