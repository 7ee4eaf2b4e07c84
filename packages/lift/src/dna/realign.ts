import { align } from '@seq/pairwise';
import { lengthOf, type Molecule, type Span } from '../molecule.js';
import { type Route, through } from '../route.js';
import { type Atlas, blocksOf, extent, type Leg } from './atlas.js';

/** Where the genomes are much alike, what seeds miss is gone, and a large table is not worth filling. */
const MAX_CELLS = { close: 30_000, distant: 8_000_000 };
/** A large genome has many features to try, so the limit falls with its size: this is the limit times its bases. */
const CELLS_BY_BASES = 2e12;
const CLOSE = 0.9;
/** A feature up to this long is aligned whole once a part of it is found. */
const SHORT = 200;
/** How far from a feature the nearest aligned bases may lie. */
const REACH = 3000;
const MAX_FALL = 20;
const PADDING = 20;
const SCORING = { alphabet: 'dna', ends: 'local', match: 2, mismatch: -2, gapOpen: -6, gapExtend: -2 } as const;

const maxCells = ({ identity, size }: Atlas): number =>
  identity > CLOSE ? MAX_CELLS.close : Math.max(MAX_CELLS.close, Math.min(MAX_CELLS.distant, CELLS_BY_BASES / size));

/** With this scoring, chance reaches about this score once in a hundred tables of the size. */
const significant = (cells: number): number => 2.2 * Math.log(cells) + 8;

/** Aligns a run exactly to what lies between its aligned surroundings. That finds short RNAs which are too changed for a seed. */
export function realign(atlas: Atlas, old: Molecule, run: readonly Span[]): Route | undefined {
  const [low, high] = extent(run);
  const legsWithin = (reach: number): Leg[] => atlas.primariesAt(old, [{ strand: 1, from: low - reach, to: high + reach }]);
  const leg = legsWithin(0)[0] ?? legsWithin(REACH)[0];
  if (!leg) return undefined;
  const { target, strand, blocks } = atlas.along(leg, low - REACH, high + REACH);
  const before = blocks.findLast((block) => block.old < low) ?? blocks[0];
  const after = blocks.find((block) => block.old > high) ?? blocks.at(-1);
  if (!before || !after) return undefined;
  const guesses = [before, after].flatMap((block) => [low, high].map((position) => strand * through(block, strand, position)));
  const from = Math.max(target.first(strand), Math.min(...guesses) - PADDING);
  const window = { strand, from, to: Math.min(target.last(strand), Math.max(...guesses) + PADDING) };
  const cells = lengthOf(window) * (high - low + 1);
  if (cells <= 0 || cells > maxCells(atlas)) return undefined;
  const own = { residues: old.read({ strand: 1, from: low, to: high }) };
  const there = { residues: target.read(window) };
  const part = align(own, there, SCORING);
  if (part.score < significant(cells)) return undefined;
  const whole = high - low < SHORT ? align(own, there, { ...SCORING, ends: 'free' }) : part;
  const chain = whole.score >= part.score - MAX_FALL ? whole : part;
  const found = blocksOf({ chain, shift: low - 1 }, low, high).map((block) => ({
    ...block,
    new: strand * (from + block.new - 1),
  }));
  return { target, strand, blocks: found, foundBy: 'dna' };
}
