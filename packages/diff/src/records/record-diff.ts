import { SeqError, type SeqRecord } from '@seq/core';
import { addTo } from '../collections.js';
import { compareEntries, type Setting } from '../features/compare.js';
import { entriesOf, type Entry } from '../features/entry.js';
import { Lifter } from '../features/lift.js';
import { matchFeatures } from '../features/match.js';
import { unmatched } from '../features/pairing.js';
import { QualifierComparer } from '../features/compare-qualifiers.js';
import { findRegroupings } from '../features/regroup.js';
import type { DiffOptions } from '../options.js';
import type { FeatureDiff, FeatureMatch, HeaderChange, Regrouping, SequenceDiff } from '../results.js';
import { diffSequences, NO_EDITS } from '../sequence/diff.js';
import { compareHeaders } from './header.js';

/** Two versions of a record, with their sequences diffed and their features matched. */
export interface RecordDiff {
  readonly old: SeqRecord;
  readonly new: SeqRecord;
  readonly sequence: SequenceDiff;
  readonly header: readonly HeaderChange[];
  /** In the old record's order. */
  readonly matched: readonly FeatureMatch[];
  /** Indices into `old.features` of those with no partner. */
  readonly lost: readonly number[];
  /** Indices into `new.features` of those with no partner. */
  readonly gained: readonly number[];
  /** Genes that were split or fused. Their features are also listed singly. */
  readonly regroupings: readonly Regrouping[];
  /** Whether nothing differs. Reading it compares features until one does. */
  readonly identical: boolean;
  /**
   * What became of each feature, in the new record's order, with lost ones where they used to be.
   * Each pair is compared only when it is asked for. `includeAll` overrides the option of that name.
   */
  features(options?: Pick<DiffOptions, 'includeAll'>): IterableIterator<FeatureDiff>;
}

type Row = readonly [older: Entry | undefined, newer: Entry | undefined];

const PROGRESS_STEP = 500;

/** Each lost feature goes after the partner of the matched feature that came before it. */
function inNewOrder(olds: readonly Entry[], news: readonly Entry[]): Row[] {
  const lostAfter = new Map<Entry | undefined, Row[]>();
  let previous: Entry | undefined;
  for (const entry of olds) {
    if (entry.partner) previous = entry.partner;
    else addTo(lostAfter, previous, [entry, undefined]);
  }
  const rows = lostAfter.get(undefined) ?? [];
  news.forEach((entry) => {
    rows.push([entry.partner, entry]);
    lostAfter.get(entry)?.forEach((row) => rows.push(row));
  });
  return rows;
}

function diffResidues(older: SeqRecord, newer: SeqRecord, options: DiffOptions): SequenceDiff {
  // A feature table with no sequence may not even declare a length.
  const isBare = ({ residues, features }: SeqRecord): boolean => residues === '' && features.length > 0;
  if (isBare(older) || isBare(newer)) return { identical: older.residues === newer.residues, compared: false, ...NO_EDITS };
  const verdict = options.comparers?.sequence?.(older, newer);
  if (verdict) return { identical: true, compared: true, ...NO_EDITS };
  return { ...diffSequences(older, newer, options), ...(verdict === false && { identical: false }) };
}

/** Compares two versions of a record. */
export function diffRecords(older: SeqRecord, newer: SeqRecord, options: DiffOptions = {}): RecordDiff {
  const { onProgress, types, match, comparers = {} } = options;
  if (![older, newer].every((record) => Array.isArray(record?.features))) {
    throw new SeqError(
      'invalid-argument',
      'expected two SeqRecords; diffFiles takes lists of them, and diffSequences bare sequences',
    );
  }
  if (match && !match.key && !match.test) throw new SeqError('invalid-argument', 'expected a match rule with a key or a test');
  onProgress?.({ stage: 'sequence', done: 0, total: 1 });
  const sequence = diffResidues(older, newer, options);
  onProgress?.({ stage: 'sequence', done: 1, total: 1 });

  const lifter = new Lifter(older.residues, sequence);
  const [olds, news] = [entriesOf(older, 'old', lifter, types), entriesOf(newer, 'new', lifter, types)];
  if (olds.length > 0 && news.length > 0) matchFeatures(olds, news, options);
  const rows = inNewOrder(olds, news);
  const setting: Setting = { sequence, comparers, qualifiers: new QualifierComparer(lifter, options) };
  const header = options.ignoreHeader ? [] : compareHeaders(older, newer, sequence);
  const compared: FeatureDiff[] = [];

  function* features({ includeAll = options.includeAll }: DiffOptions = {}): IterableIterator<FeatureDiff> {
    for (let index = 0; index < rows.length; index++) {
      if (index === compared.length) {
        const done = compared.push(compareEntries(rows[index]![0], rows[index]![1], setting));
        if (done % PROGRESS_STEP === 0 || done === rows.length) onProgress?.({ stage: 'comparing', done, total: rows.length });
      }
      if (includeAll || compared[index]!.status !== 'unchanged') yield compared[index]!;
    }
  }
  return {
    old: older,
    new: newer,
    sequence,
    header,
    matched: olds
      .filter(({ partner }) => partner)
      .map(({ index, partner, matchedBy }) => ({ old: index, new: partner!.index, matchedBy: matchedBy! })),
    lost: unmatched(olds).map(({ index }) => index),
    gained: unmatched(news).map(({ index }) => index),
    regroupings: findRegroupings(olds, news),
    get identical() {
      return sequence.identical && header.length === 0 && features({ includeAll: false }).next().done === true;
    },
    features,
  };
}
