import { SeqError, type SeqRecord } from '@seq/core';
import { refuseClone } from '../features/entry.js';
import type { DiffOptions } from '../options.js';
import type { FileFeatureDiff } from '../results.js';
import { Comparison } from './comparison.js';
import { sharedName } from './names.js';
import type { AnyDiff, FileDiff, RecordDiff, RecordPair } from './results.js';

function compare(olds: readonly SeqRecord[], news: readonly SeqRecord[], options: DiffOptions): Comparison {
  if (![olds, news].every((records) => records.every((record) => Array.isArray(record?.features)))) {
    throw new SeqError(
      'invalid-argument',
      'expected two SeqRecords; diffFiles takes lists of them, and diffSequences bare sequences',
    );
  }
  for (const records of [olds, news]) records.forEach(refuseClone);
  const { match } = options;
  if (match && !match.key && !match.test) throw new SeqError('invalid-argument', 'expected a match rule with a key or a test');
  return new Comparison(olds, news, options);
}

/** Compares two versions of a record. */
export function diffRecords(older: SeqRecord, newer: SeqRecord, options: DiffOptions = {}): RecordDiff {
  return compare([older], [newer], options).diffOf(0, 0);
}

/** Aligns the records of two files, pairs them by sequence, accession or name, and compares each pair. */
export function diffFiles(olds: readonly SeqRecord[], news: readonly SeqRecord[], options: DiffOptions = {}): FileDiff {
  if (!Array.isArray(olds) || !Array.isArray(news)) {
    throw new SeqError('invalid-argument', 'expected two arrays of records; diffRecords takes single ones');
  }
  const comparison = compare(olds, news, options);
  const taken = new Set(comparison.partners.values());
  const total = olds.length + news.length - taken.size;
  const records: RecordPair[] = [];
  const unnamed = olds.length === 1 && news.length === 1 ? 'only' : 'sequence';
  function add(old: number | null, index: number | null): void {
    const pairedBy = old !== null && index !== null && (sharedName(olds[old]!, news[index]!) ?? unnamed);
    const done = records.push({ old, new: index, ...(pairedBy && { pairedBy }), diff: comparison.diffOf(old, index) });
    options.onProgress?.({ stage: 'records', done, total });
  }
  for (const old of olds.keys()) add(old, comparison.partners.get(old) ?? null);
  for (const index of news.keys()) if (!taken.has(index)) add(null, index);
  return {
    records,
    alignment: comparison.alignment,
    get identical() {
      return records.every(({ diff }) => diff.identical);
    },
  };
}

/** What a report covers: the pairs of a file's diff, or one record's diff as the only pair. */
export const pairsOf = (diff: AnyDiff): readonly RecordPair[] =>
  'records' in diff ? diff.records : [{ old: 0, new: 0, pairedBy: 'only', diff }];

/** The records of each side that some chain aligns. One with no partner was then a piece of a split or a join. */
export function alignedRecords(pairs: readonly RecordPair[]): Record<'old' | 'new', ReadonlySet<number | null>> {
  const chains = pairs[0]?.diff.alignment.chains.filter(({ copy }) => !copy) ?? [];
  return { old: new Set(chains.map((chain) => chain.old.record)), new: new Set(chains.map((chain) => chain.new.record)) };
}

/**
 * What became of each feature of two files, once, in whichever record its partner lies. So `lost` and `gained` here mean
 * that no record has one. The `source` feature of a piece that was split off, or joined on, is left out.
 */
export function* fileFeatures(diff: AnyDiff, options: Pick<DiffOptions, 'includeAll'> = {}): IterableIterator<FileFeatureDiff> {
  const pairs = pairsOf(diff);
  const aligned = alignedRecords(pairs);
  for (const pair of pairs) {
    const isPiece = !pair.pairedBy && (aligned.old.has(pair.old) || aligned.new.has(pair.new));
    for (const feature of pair.diff.features(options)) {
      const { old, new: index, elsewhere } = feature;
      if (elsewhere) {
        if (index !== null) yield elsewhere;
      } else if (!isPiece || (pair.diff.old.features[old ?? -1] ?? pair.diff.new.features[index!]!).type !== 'source') {
        yield feature;
      }
    }
  }
}
