import { addTo } from '@seq/core/toolkit';
import type { Entry } from '../features/entry.js';
import type { DiffOptions } from '../options.js';
import type { FileFeatureDiff } from '../results.js';
import type { RecordDiff } from './results.js';

export type Row = readonly [older: Entry | undefined, newer: Entry | undefined];

const PROGRESS_STEP = 500;

/** The features of two records. Each one with no partner in the new record goes after the matched feature that came before it. */
export function inNewOrder(
  olds: readonly Entry[],
  news: readonly Entry[],
  newRecord: number | null,
  oldRecord: number | null,
): Row[] {
  const lostAfter = new Map<Entry | undefined, Row[]>();
  let previous: Entry | undefined;
  for (const entry of olds) {
    if (entry.partner?.recordIndex === newRecord) previous = entry.partner;
    else addTo(lostAfter, previous, [entry, undefined]);
  }
  const rows = lostAfter.get(undefined) ?? [];
  news.forEach((entry) => {
    rows.push([entry.partner?.recordIndex === oldRecord ? entry.partner : undefined, entry]);
    lostAfter.get(entry)?.forEach((row) => rows.push(row));
  });
  return rows;
}

/** Compares each row when it is first asked for. */
export function featureIterator(
  rows: readonly Row[],
  compare: (row: Row) => FileFeatureDiff,
  options: DiffOptions,
): RecordDiff['features'] {
  const compared: FileFeatureDiff[] = [];
  return ({ includeAll = options.includeAll } = {}) =>
    walk(rows, compared, compare, { includeAll, onProgress: options.onProgress });
}

function* walk(
  rows: readonly Row[],
  compared: FileFeatureDiff[],
  compare: (row: Row) => FileFeatureDiff,
  { includeAll, onProgress }: DiffOptions,
): IterableIterator<FileFeatureDiff> {
  for (let index = 0; index < rows.length; index++) {
    if (index === compared.length) {
      const done = compared.push(compare(rows[index]!));
      if (done % PROGRESS_STEP === 0 || done === rows.length) onProgress?.({ stage: 'comparing', done, total: rows.length });
    }
    if (includeAll || compared[index]!.status !== 'unchanged') yield compared[index]!;
  }
}
