import { type Anchors, noAnchors } from '../coding/anchors.js';
import type { Guide } from '../coding/guide.js';
import type { Molecule, Strand } from '../molecule.js';

/** For each number of amino acids, the least and the greatest coordinate at which the next codon may start. */
export interface Band {
  readonly lows: Float64Array;
  readonly highs: Float64Array;
}

/** An anchor binds only the amino acids that are at least this far from it, since it may be a little wrong. */
const PLAY = 8;
const SLACK = 12;
/** An anchor with this many on each side that follow it codon by codon is not wrong, and binds its own amino acid. */
const FIRM = 12;
/** Beyond the outermost anchors, a gene is taken to be at `most` so many times its old length, and at `least` so many times its exons. */
const PLAIN = { most: 1.15, least: 0.85, margin: 60 };
const SPLICED = { most: 2.5, least: 0.7, margin: 300 };

/** The anchors that are firm, and NaN for the others. */
function firmAnchors(anchors: Anchors): Anchors {
  const firm = new Float64Array(anchors.length + 1).fill(NaN);
  for (let index = 1, run = 0; index < anchors.length; index++) {
    run = anchors[index] === anchors[index - 1]! + 3 ? run + 1 : 0;
    if (run >= 2 * FIRM) firm[index - FIRM] = anchors[index - FIRM]!;
  }
  return firm;
}

/** The part of the target in which each amino acid is sought. With a `doubt`, in bases, the anchors are only guesses. */
export function bandAround(guide: Guide, anchors: Anchors, target: Molecule, strand: Strand, doubt: number): Band | undefined {
  const first = anchors.findIndex((anchor) => !Number.isNaN(anchor));
  const last = anchors.findLastIndex((anchor) => !Number.isNaN(anchor));
  if (first < 0) return undefined;
  const old = guide.coordinates();
  const firm = firmAnchors(doubt > 0 ? noAnchors(guide) : anchors);
  const slack = SLACK + doubt;
  const { most, least, margin } = guide.introns.length > 0 ? SPLICED : PLAIN;
  const oldAt = (row: number): number => old[Math.max(0, Math.min(row, old.length - 1))]!;
  /** The coordinate that an outermost anchor suggests for a row, erring to one side. */
  const guess = (anchor: number, row: number, side: Strand): number => {
    const distance = oldAt(row) - oldAt(anchor);
    const stretched = side * distance > 0 ? most * distance : least * 3 * (row - anchor);
    return anchors[anchor]! + stretched + side * margin;
  };
  const lows = new Float64Array(guide.length + 1);
  const highs = new Float64Array(guide.length + 1);
  for (let row = 0, low = -Infinity; row <= guide.length; row++) {
    const bound =
      row - PLAY < first
        ? guess(first, Math.min(first, row - PLAY), -1)
        : row - PLAY > last
          ? guess(last, row - PLAY, -1)
          : anchors[row - PLAY]!;
    if (bound - slack > low) low = bound - slack;
    if (firm[row]! > low) low = firm[row]!;
    lows[row] = Math.min(target.last(strand) + 1, Math.max(target.first(strand), Math.floor(low)));
  }
  for (let row = guide.length, high = Infinity; row >= 0; row--) {
    const bound =
      row + PLAY > last
        ? guess(last, Math.max(last, row + PLAY), 1)
        : row + PLAY < first
          ? guess(first, row + PLAY, 1)
          : anchors[row + PLAY]!;
    if (bound + slack < high) high = bound + slack;
    if (firm[row]! < high) high = firm[row]!;
    highs[row] = Math.max(lows[row]!, Math.min(target.last(strand) + 1, lows[0]! + 2 * target.length, Math.ceil(high)));
  }
  return { lows, highs };
}
