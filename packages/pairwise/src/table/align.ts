import { SeqError, type SequenceLike } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Chain } from '../chain.js';
import { chainOf } from '../path.js';
import { tracker, type WorkOptions } from '../progress.js';
import { bytesOf, isProtein } from '../residues.js';
import { blosum62 } from './blosum62.js';
import { bestPath, type Freedom, type Scoring, simplePairs } from './table.js';

/** How `align` scores. Penalties are negative. */
export interface AlignOptions extends WorkOptions {
  /**
   * `global`, the default, aligns both sequences whole. `local` finds the best pair of stretches. `free` lets either sequence
   * overhang the other at no cost. `fit` aligns the whole query to the best stretch of the reference.
   */
  readonly ends?: 'global' | 'local' | 'free' | 'fit';
  /** How many diagonals the alignment may stray beyond those that join the two starts and the two ends. By default, any number. */
  readonly band?: number;
  /** By default `protein` if either sequence is one. */
  readonly alphabet?: 'dna' | 'rna' | 'protein';
  /** By default 2. Proteins are scored by BLOSUM62, unless this or `mismatch` is given. */
  readonly match?: number;
  /** By default -3. */
  readonly mismatch?: number;
  /** The score of a gap's first residue. By default -7, or -12 for proteins. */
  readonly gapOpen?: number;
  /** The score of each further residue of a gap. By default -2, or -1 for proteins. */
  readonly gapExtend?: number;
}

/** A chain with the score of its alignment. */
export interface ScoredChain extends Chain {
  readonly score: number;
}

const FREEDOMS = new Map<string, Freedom>([
  ['global', 'corner'],
  ['local', 'anywhere'],
  ['free', 'edge'],
  ['fit', 'a'],
]);

let lastPairs: { match: number; mismatch: number; pairs: Float64Array } | undefined;

function scoringOf(options: AlignOptions, protein: boolean): Scoring {
  const { match = 2, mismatch = -3, gapOpen = protein ? -12 : -7, gapExtend = protein ? -1 : -2 } = options;
  for (const [name, value] of Object.entries({ match, mismatch, gapOpen, gapExtend })) {
    if (!Number.isFinite(value))
      throw new SeqError('invalid-argument', `expected a number as ${name}, found ${quote(String(value))}`);
  }
  if (gapOpen > gapExtend || gapExtend > 0) {
    throw new SeqError('invalid-argument', `expected gapOpen ≤ gapExtend ≤ 0, found ${gapOpen} and ${gapExtend}`);
  }
  if (protein && options.match === undefined && options.mismatch === undefined) return { pairs: blosum62(), gapOpen, gapExtend };
  if (lastPairs?.match !== match || lastPairs.mismatch !== mismatch)
    lastPairs = { match, mismatch, pairs: simplePairs(match, mismatch) };
  return { pairs: lastPairs.pairs, gapOpen, gapExtend };
}

/**
 * The best alignment of two sequences as they are given, with affine gaps. Case is ignored, and in nucleotides U matches T.
 * Time and memory grow with the product of the lengths, or of the reference's length and the band.
 */
export function align(reference: SequenceLike, query: SequenceLike, options: AlignOptions = {}): ScoredChain {
  const { ends = 'global', band = Infinity, alphabet } = options;
  const freedom = FREEDOMS.get(ends);
  if (!freedom)
    throw new SeqError('invalid-argument', `expected global, local, free or fit as ends, found ${quote(String(ends))}`);
  if (!(band >= 0 && Math.floor(band) === band))
    throw new SeqError('invalid-argument', `expected a whole number from 0 as band, found ${band}`);
  const protein = alphabet ? alphabet === 'protein' : isProtein(reference) || isProtein(query);
  const [a, b] = [bytesOf(reference, !protein), bytesOf(query, !protein)];
  const low = Math.max(-a.length, Math.min(0, b.length - a.length) - band);
  const high = Math.min(b.length, Math.max(0, b.length - a.length) + band);
  const track = tracker(options);
  track(0);
  const path = bestPath(a, b, scoringOf(options, protein), { begin: freedom, end: freedom, low, high }, track);
  track(1);
  return { ...chainOf(path), score: path.score };
}
