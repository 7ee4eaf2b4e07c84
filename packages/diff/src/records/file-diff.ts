import { SeqError, SeqRecord } from '@seq/core';
import type { DiffOptions } from '../options.js';
import { NO_EDITS } from '../sequence/diff.js';
import { type PairedBy, pairRecords } from './pair.js';
import { diffRecords, type RecordDiff } from './record-diff.js';

/** Two versions of a record within their files, or a record that only one file has. */
export interface RecordPair {
  /** A 0-based index into the old file's records, or null for a gained record. */
  readonly old: number | null;
  /** A 0-based index into the new file's records, or null for a lost record. */
  readonly new: number | null;
  readonly pairedBy?: PairedBy;
  /** A record with no partner is compared with an empty one, so all its features are lost or gained. */
  readonly diff: RecordDiff;
}

/** Two versions of a file. */
export interface FileDiff {
  /** In the old file's order, then the gained records. */
  readonly records: readonly RecordPair[];
  /** Whether nothing differs. The order of the records does not count. */
  readonly identical: boolean;
}

function alone(older: SeqRecord | undefined, newer: SeqRecord | undefined, options: DiffOptions): RecordDiff {
  const { alphabet, length } = (older ?? newer)!;
  // With a length and no residues, it spares the diff an edit as long as the record.
  const nothing = new SeqRecord({ residues: '', alphabet, length });
  const diff = diffRecords(older ?? nothing, newer ?? nothing, { ...options, ignoreHeader: true, comparers: undefined });
  return { ...diff, sequence: { identical: false, compared: false, ...NO_EDITS }, identical: false };
}

/** Pairs the records of two files by accession, name or sequence, and compares each pair. */
export function diffFiles(olds: readonly SeqRecord[], news: readonly SeqRecord[], options: DiffOptions = {}): FileDiff {
  if (!Array.isArray(olds) || !Array.isArray(news)) {
    throw new SeqError('invalid-argument', 'expected two arrays of records; diffRecords takes single ones');
  }
  const partners = pairRecords(olds, news);
  const taken = new Set([...partners.values()].map(({ index }) => index));
  const total = olds.length + news.length - taken.size;
  const records: RecordPair[] = [];
  const add = (pair: RecordPair): void => {
    const done = records.push(pair);
    options.onProgress?.({ stage: 'records', done, total });
  };
  olds.forEach((record, old) => {
    const partner = partners.get(old);
    if (partner)
      add({ old, new: partner.index, pairedBy: partner.pairedBy, diff: diffRecords(record, news[partner.index]!, options) });
    else add({ old, new: null, diff: alone(record, undefined, options) });
  });
  news.forEach((record, index) => taken.has(index) || add({ old: null, new: index, diff: alone(undefined, record, options) }));
  return {
    records,
    get identical() {
      return records.every(({ diff }) => diff.identical);
    },
  };
}

/** What a report covers: the pairs of a file's diff, or one record's diff as the only pair. */
export const pairsOf = (diff: FileDiff | RecordDiff): readonly RecordPair[] =>
  'records' in diff ? diff.records : [{ old: 0, new: 0, pairedBy: 'only', diff }];
