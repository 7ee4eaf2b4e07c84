import { type BatchSource, type RecordPart, SeqError, type SeqRecord } from '@seq/core';
import { queryTests, type RecordQuery, type Test } from '../search/filter.js';
import type { Cursor } from '../cursor.js';
import { countLetters, letterSet, meanErrorChance } from './measures.js';
import { choosing, type StreamOptions } from './step.js';

/** What `filterRecords` keeps. A record must meet every field that is given, and the limits are included. */
export interface FilterOptions extends RecordQuery, StreamOptions {
  readonly minLength?: number;
  readonly maxLength?: number;
  /** The least mean quality: the Phred score of a read's mean chance of error. An empty read has 0. */
  readonly minQuality?: number;
  readonly maxQuality?: number;
  /** The largest share, from 0 to 1, of residues that are N, or X in a protein. */
  readonly maxUnknown?: number;
  /** A pattern that matches somewhere in the id. */
  readonly idPattern?: RegExp;
  readonly descriptionPattern?: RegExp;
  /** Keep what would be dropped, and drop the rest. */
  readonly invert?: boolean;
}

function checkLimits(what: string, least: number, most: number, highest: number = Infinity): void {
  if (least >= 0 && least <= most && most <= highest) return;
  throw new SeqError('invalid-argument', `no record can have ${what} from ${least} to ${most}`);
}

function errorChanceOf(cursor: Cursor): number {
  const chance = cursor.length > 0 ? meanErrorChance(cursor) : 1;
  if (chance !== undefined) return chance;
  throw new SeqError('missing-data', 'expected quality scores to filter by, and the record has none', { record: cursor.id });
}

function measureTests({ minLength = 0, maxLength = Infinity, minQuality, maxQuality, maxUnknown }: FilterOptions): Test[] {
  const [least, most] = [minQuality ?? 0, maxQuality ?? Infinity];
  checkLimits('a length', minLength, maxLength);
  checkLimits('a mean quality', least, most);
  checkLimits('a share of unknown residues', 0, maxUnknown ?? 1, 1);
  const tests: Test[] = [];
  if (minLength > 0 || maxLength < Infinity) tests.push(({ length }) => length >= minLength && length <= maxLength);
  if (minQuality !== undefined || maxQuality !== undefined) {
    // Sums are not exact, and a read whose scores are all 30 must count as 30.
    const [worst, best] = [10 ** (-least / 10) * (1 + 1e-9), 10 ** (-most / 10) * (1 - 1e-9)];
    tests.push((cursor) => {
      const chance = errorChanceOf(cursor);
      return chance <= worst && chance >= best;
    });
  }
  if (maxUnknown !== undefined) {
    const [bases, aminoAcids] = [letterSet('N'), letterSet('X')];
    tests.push(
      (cursor) => countLetters(cursor, cursor.alphabet === 'protein' ? aminoAcids : bases) / (cursor.length || 1) <= maxUnknown,
    );
  }
  return tests;
}

// Unlike `test`, `search` does not depend on where a global pattern last matched.
function patternTests({ idPattern, descriptionPattern }: FilterOptions): Test[] {
  const tests: Test[] = [];
  if (idPattern) tests.push(({ id }) => id.search(idPattern) >= 0);
  if (descriptionPattern) tests.push(({ description }) => description.search(descriptionPattern) >= 0);
  return tests;
}

/** Keeps the records that meet every test. A pair is kept if both of its reads do. */
export function filterRecords(source: BatchSource<SeqRecord>, options: FilterOptions): BatchSource<SeqRecord> {
  const { ids, motifs, minQuality, maxQuality, invert = false } = options;
  const measures = measureTests(options);
  const tests = [...measures, ...patternTests(options), ...queryTests(options)];
  const needs: RecordPart[] = ids ? ['annotations'] : [];
  if (minQuality !== undefined || maxQuality !== undefined) needs.push('quality');
  function passes(cursor: Cursor): boolean {
    for (const test of tests) if (!test(cursor)) return false;
    return true;
  }
  const keeps = (cursor: Cursor, size: number): boolean =>
    (passes(cursor) && (size === 1 || (cursor.next() && passes(cursor)))) !== invert;
  return choosing(source, () => ({ needs, isByTitle: measures.length === 0 && !motifs, keeps }), options);
}
