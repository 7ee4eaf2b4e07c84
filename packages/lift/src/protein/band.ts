import type { Anchors } from '../coding/anchors.js';
import type { Guide } from '../coding/guide.js';
import type { Molecule, Strand } from '../molecule.js';

/** For each number of amino acids, the least and the greatest coordinate at which the next codon may start. */
export interface Band {
  readonly lows: Float64Array;
  readonly highs: Float64Array;
}

/** An anchor binds only the amino acids that are at least this far from it, since it may be a little wrong. */
const PLAY = 8;
/** Beyond the outermost anchors, the gene may be this many times as long as it was. */
const STRETCH = { plain: 1.3, spliced: 2.5 };
const END_MARGIN = { plain: 60, spliced: 300 };

/** The part of the target in which each amino acid is sought. `slack` widens it, in bases. */
export function bandAround(guide: Guide, anchors: Anchors, target: Molecule, strand: Strand, slack: number): Band | undefined {
  const first = anchors.findIndex((anchor) => !Number.isNaN(anchor));
  const last = anchors.findLastIndex((anchor) => !Number.isNaN(anchor));
  if (first < 0) return undefined;
  const old = guide.coordinates();
  const kind = guide.introns.length > 0 ? 'spliced' : 'plain';
  const oldAt = (row: number): number => old[Math.max(0, Math.min(row, old.length - 1))]!;
  const [lows, highs] = [new Float64Array(guide.length + 1), new Float64Array(guide.length + 1)];
  for (let row = 0, low = NaN; row <= guide.length; row++) {
    if (anchors[row - PLAY]! > low || Number.isNaN(low)) low = anchors[row - PLAY] ?? NaN;
    const guess = anchors[first]! - STRETCH[kind] * Math.max(0, oldAt(first) - oldAt(row - PLAY)) - END_MARGIN[kind];
    lows[row] = Math.max(target.first(strand), Math.floor((Number.isNaN(low) ? guess : low) - slack));
  }
  for (let row = guide.length, high = NaN; row >= 0; row--) {
    if (anchors[row + PLAY]! < high || Number.isNaN(high)) high = anchors[row + PLAY] ?? NaN;
    const guess = anchors[last]! + STRETCH[kind] * Math.max(0, oldAt(row + PLAY) - oldAt(last)) + END_MARGIN[kind];
    highs[row] = Math.min(
      target.last(strand) + 1,
      lows[0]! + 2 * target.length,
      Math.ceil((Number.isNaN(high) ? guess : high) + slack),
    );
  }
  return lows.every((low, row) => low <= highs[row]!) ? { lows, highs } : undefined;
}
