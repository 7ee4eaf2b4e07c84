import type { Feature, Format, Location, Sequence } from '@seq/core';

/** A rule to match features by, in place of the built-in ones. Give either function, or both. */
export interface MatchRule {
  /** Only features with the same key can match. A feature with no key matches nothing. */
  key?(feature: Feature): string | null | undefined;
  /** Whether two features match. Without `key`, it may be asked about every pair. */
  test?(older: Feature, newer: Feature): boolean;
}

/** Replacements for the built-in tests of sameness. Each returns true for "the same". */
export interface Comparers {
  /** For the locations of two matched features, as written. */
  location?(older: Location, newer: Location): boolean;
  /** For two records, and for the residues of two matched features. */
  sequence?(older: Sequence, newer: Sequence): boolean;
  /** By qualifier name, for all the values that two matched features have under it. */
  readonly qualifiers?: Readonly<Record<string, (older: (string | null)[], newer: (string | null)[]) => boolean>>;
}

/** How far a diff has got with one stage of its work. */
export interface DiffProgress {
  /** `sequence` covers all records at once, `records` counts pairs of them, and the others count steps within one record. */
  readonly stage: 'records' | 'sequence' | 'matching' | 'comparing';
  readonly done: number;
  readonly total: number;
}

/** Options for `diffSequences`. */
export interface SequenceDiffOptions {
  /** Look for a moved origin even if neither side says that it is circular, as FASTA cannot. */
  readonly circular?: boolean;
}

/** Options for `diffRecords` and `diffFiles`. */
export interface DiffOptions extends SequenceDiffOptions {
  /** List unchanged features too. */
  readonly includeAll?: boolean;
  /** Look only at features of these types. */
  readonly types?: readonly string[];
  /** Match by `/db_xref` only where it names one of these databases, such as `GeneID`. */
  readonly dbXrefPrefixes?: readonly string[];
  /** Qualifiers whose changes do not count: `note`, or `db_xref:GI` for one database. They still serve for matching. */
  readonly ignoreQualifiers?: readonly string[];
  /** Changes to the header do not count. */
  readonly ignoreHeader?: boolean;
  /** The formats that the two sides were read from. What one of them cannot hold is then not compared. */
  readonly formats?: { readonly old?: Format<unknown>; readonly new?: Format<unknown> };
  readonly match?: MatchRule;
  readonly comparers?: Comparers;
  readonly onProgress?: (progress: DiffProgress) => void;
}
