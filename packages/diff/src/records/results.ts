import type { SeqRecord } from '@seq/core';
import type { DiffOptions } from '../options.js';
import type {
  DiffAlignment,
  EditEffect,
  FeatureMatch,
  FileFeatureDiff,
  HeaderChange,
  Regrouping,
  SequenceDiff,
} from '../results.js';
import type { PairedBy } from './names.js';

/** Two versions of a record, with their sequences diffed and their features matched. */
export interface RecordDiff {
  readonly old: SeqRecord;
  readonly new: SeqRecord;
  readonly sequence: SequenceDiff;
  /** The chains and rearrangements. All the pairs of two files share one. */
  readonly alignment: DiffAlignment;
  readonly header: readonly HeaderChange[];
  /** In the old record's order. */
  readonly matched: readonly FeatureMatch[];
  /** Indices into `old.features` of those with no partner in `new`. */
  readonly lost: readonly number[];
  /** Indices into `new.features` of those with no partner in `old`. */
  readonly gained: readonly number[];
  /** Genes that were split or fused. Their features are also listed singly. */
  readonly regroupings: readonly Regrouping[];
  /** What one side has and the other's format cannot hold: `features`, or such as `promoter features` and `/note`, and fields of the header. */
  readonly notCompared: readonly string[];
  /** The types of feature that were looked at, if not all were. */
  readonly types?: readonly string[];
  /** Where the new side's format holds no features: what `alignment.edits` do to the old ones. */
  readonly effects: readonly EditEffect[];
  /** Whether nothing differs. Reading it compares features until one does. */
  readonly identical: boolean;
  /**
   * What became of each feature, in the new record's order, with lost ones where they used to be.
   * Each pair is compared only when it is asked for. `includeAll` overrides the option of that name.
   */
  features(options?: Pick<DiffOptions, 'includeAll'>): IterableIterator<FileFeatureDiff>;
}

/** Two versions of a record within their files, or a record that only one file has. */
export interface RecordPair {
  /** A 0-based index into the old file's records, or null for a gained record. */
  readonly old: number | null;
  /** A 0-based index into the new file's records, or null for a lost record. */
  readonly new: number | null;
  readonly pairedBy?: PairedBy;
  /** A record with no partner is compared with an empty one, so all its features are lost or gained, or lie `elsewhere`. */
  readonly diff: RecordDiff;
}

/** Two versions of a file. */
export interface FileDiff {
  /** In the old file's order, then the gained records. */
  readonly records: readonly RecordPair[];
  /** The chains and rearrangements, across all records. */
  readonly alignment: DiffAlignment;
  /** Whether nothing differs. The order of the records does not count. */
  readonly identical: boolean;
}

/** What a report is made from: the diff of two records, of two files, or of some of their pairs. */
export type AnyDiff = RecordDiff | Pick<FileDiff, 'records' | 'identical'>;
