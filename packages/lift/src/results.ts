import type { Feature, SeqRecord } from '@seq/core';
import type { WorkOptions } from '@seq/pairwise';

/** Options for `liftAnnotation`. */
export interface LiftOptions extends WorkOptions {
  /** Takes every record of both sides for a circle. */
  readonly circular?: boolean;
  /** The genetic code of a CDS that states none. By default 1, or 11 if several of them begin with GTG or TTG. */
  readonly table?: number;
  /** Keeps `/protein_id` and the other identifiers of the old record, as when the target is its next version. */
  readonly keepIds?: boolean;
  /** Gives new locus tags with this prefix, numbered along the target. Each old tag becomes an `/old_locus_tag`. */
  readonly locusTagPrefix?: string;
}

/**
 * What became of a feature. It is `placed` if it came over whole, `repaired` if an end or a splice site had to move, `partial` if
 * only part of it is there, `broken` if it no longer gives its protein, and `unplaced` if it is not in the result.
 */
export type LiftStatus = 'placed' | 'repaired' | 'partial' | 'broken' | 'unplaced';

/** One feature of the annotated records, and where it went. */
export interface LiftedFeature {
  readonly status: LiftStatus;
  /** What changed or went wrong, in words. It is empty if there is nothing to say. */
  readonly reason: string;
  /** The feature as it was, and its record. */
  readonly old: { readonly record: SeqRecord; readonly feature: Feature };
  /** The feature as it is now, and its record in the result. It is absent if the feature is unplaced. */
  readonly new?: { readonly record: SeqRecord; readonly feature: Feature };
  /** Whether its bases or its protein showed where it goes. */
  readonly foundBy?: 'dna' | 'protein';
  /** The percentage of its aligned bases that are the same, or of its amino acids if it was found by its protein. */
  readonly identity?: number;
  /** The percentage of it that is aligned. */
  readonly coverage?: number;
}

/** What `liftAnnotation` gives. */
export interface LiftResult {
  /** The targets in their order, with the lifted features after any that they had. */
  readonly records: readonly SeqRecord[];
  /** An entry for every feature of the annotated records, in their order. */
  readonly features: readonly LiftedFeature[];
  readonly counts: Readonly<Record<LiftStatus, number>>;
  /** The records that were made circular, because their two ends meet on an annotated circle. */
  readonly closed: readonly SeqRecord[];
}
