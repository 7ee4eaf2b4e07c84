import { SeqError, type SequenceLike } from '@seq/core';
import type { Chain } from '../chain.js';
import { portion, run, runInTurns, type Steps, type WorkOptions } from '../progress.js';
import { Bases, totalLength } from './bases.js';
import { type Candidate, findCandidates } from './candidates.js';
import { Matcher } from './matches.js';
import { SeedTable } from './seeds.js';
import { Selection } from './select.js';

/** Options for finding chains. */
export interface ChainOptions extends WorkOptions {
  /** Neighbouring chains stay apart if more bases than this lie between them on either side. By default they are always joined. */
  readonly maxGap?: number;
}

/** A chain must score this much more than the longest match that chance would give. */
const MARGIN = 6;

const seedsOf = (references: readonly SequenceLike[]): Steps<SeedTable> =>
  new SeedTable(references.map((record) => new Bases(record))).fill();

function* allCandidates(table: SeedTable, queries: readonly Bases[], minScore: number): Steps<Candidate[]> {
  const matcher = new Matcher(table);
  const total = totalLength(queries);
  const candidates: Candidate[] = [];
  let done = 0;
  for (const [index, query] of queries.entries()) {
    const [from, middle, to] = [done / total, (done + 0.7 * query.length) / total, (done += query.length) / total];
    const matches = yield* portion(matcher.matches(query), from, middle);
    for (const candidate of yield* portion(findCandidates(index, matches, table.offsets, minScore), middle, to))
      candidates.push(candidate);
  }
  // Among equal repeats, those that lie at the same place in both sets are paired first.
  const recordShift = ({ query, matches }: Candidate): number => Math.abs(query - matches[0]!.reference);
  const shift = ({ matches: [first] }: Candidate): number =>
    first!.strand > 0 ? Math.abs(first!.a0 - first!.b0) : table.length + total;
  return candidates.sort((x, y) => y.score - x.score || recordShift(x) - recordShift(y) || shift(x) - shift(y));
}

function* chainsOn(table: SeedTable, sequences: readonly SequenceLike[], { maxGap = Infinity }: ChainOptions): Steps<Chain[]> {
  if (!(maxGap >= 0)) throw new SeqError('invalid-argument', `expected a number from 0 as maxGap, found ${maxGap}`);
  const queries = sequences.map((record) => new Bases(record));
  const minScore = Math.ceil(Math.log2(2 * table.length * totalLength(queries) + 1) / 2) + MARGIN;
  const candidates = yield* portion(allCandidates(table, queries, minScore), 0, 0.5);
  return yield* portion(new Selection(table.references, queries, minScore, maxGap).chains(candidates), 0.5, 1);
}

function* chainsBetween(
  references: readonly SequenceLike[],
  queries: readonly SequenceLike[],
  options: ChainOptions,
): Steps<Chain[]> {
  const table = yield* portion(seedsOf(references), 0, 0.2);
  return yield* portion(chainsOn(table, queries, options), 0.2, 1);
}

/**
 * The chains between two sets of DNA or RNA sequences, on both strands and across the origins of circles, in order along the
 * references. Case is ignored, and U matches T.
 */
export function findChains(
  references: readonly SequenceLike[],
  queries: readonly SequenceLike[],
  options: ChainOptions = {},
): Chain[] {
  return run(chainsBetween(references, queries, options), options);
}

/** As `findChains`, but it gives the event loop a turn now and then, so that a page stays alive and a signal can stop it. */
export function findChainsAsync(
  references: readonly SequenceLike[],
  queries: readonly SequenceLike[],
  options: ChainOptions = {},
): Promise<Chain[]> {
  return runInTurns(chainsBetween(references, queries, options), options);
}

/** References made ready once, for any number of searches. */
export class ReferenceIndex {
  readonly #table: SeedTable;

  constructor(references: readonly SequenceLike[], options: WorkOptions = {}) {
    this.#table = run(seedsOf(references), options);
  }

  /** As `findChains`. The queries of one call compete for the references' bases, so give reads that may overlap one at a time. */
  findChains(queries: readonly SequenceLike[], options: ChainOptions = {}): Chain[] {
    return run(chainsOn(this.#table, queries, options), options);
  }
}
