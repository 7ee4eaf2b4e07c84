import type { Qualifier } from '@seq/core';

/** One difference between two sequences. */
export interface SequenceEdit {
  /** A substitution keeps the length, a replacement does not, and an inversion turns a stretch round. */
  readonly kind: 'substitution' | 'insertion' | 'deletion' | 'replacement' | 'inversion';
  /** The first residue replaced, in the old record. An insertion goes just before it. */
  readonly oldStart: number;
  /** The lowest position of the new residues, in the new record. A deletion lies just before it. */
  readonly newStart: number;
  /** The residues taken out, in upper case. */
  readonly old: string;
  /** The residues put in, in upper case, as they read on the old record's strand. */
  readonly new: string;
}

/** How to get from one sequence to another: make the edits, move the origin, then turn it round. */
export interface SequenceDiff {
  /** Whether the residues are the same, letter case aside. */
  readonly identical: boolean;
  /** False where a side holds no residues. Coordinates are then compared as they stand. */
  readonly compared: boolean;
  /** In order along the old sequence. */
  readonly edits: readonly SequenceEdit[];
  /** The position in the edited sequence at which the new circle starts: 1 if the origin has not moved. */
  readonly origin: number;
  /** Whether the new sequence is the other strand. */
  readonly reversed: boolean;
}

/** What became of a feature. `shifted` means that it moved only because the sequence around it changed. */
export type FeatureStatus = 'unchanged' | 'shifted' | 'changed' | 'lost' | 'gained';

/** The evidence on which two features were taken for the same one. */
export type MatchedBy =
  | 'identity'
  | 'protein_id'
  | 'transcript_id'
  | 'locus_tag'
  | 'old_locus_tag'
  | 'db_xref'
  | 'gene'
  | 'label'
  | 'place'
  | 'protein'
  | 'sequence'
  | 'overlap'
  | 'custom';

/** Two features taken for the same one, as 0-based indices into each record's `features`. */
export interface FeatureMatch {
  readonly old: number;
  readonly new: number;
  readonly matchedBy: MatchedBy;
}

/** Single qualifier values, sorted by which side has them. */
export interface QualifierDiff {
  readonly lost: readonly Qualifier[];
  readonly gained: readonly Qualifier[];
  readonly common: readonly Qualifier[];
}

/** One way in which a protein differs. */
export type ProteinEffect =
  'silent' | 'amino-acid-change' | 'in-frame-indel' | 'frameshift' | 'new-start' | 'new-stop' | 'new-splicing';

/** What became of the protein of a CDS. */
export interface ProteinDiff {
  readonly effects: readonly ProteinEffect[];
  /** Changed residues, numbered on the old protein: `K45R`, `W12*`, `K45del`, `K45_L46insAG`, `K45fs`. */
  readonly variants: readonly string[];
  /** Residues before the first stop. */
  readonly oldLength: number;
  readonly newLength: number;
}

/** A part of a feature that can change. A location that only follows the sequence has not changed. */
export type FeatureAspect = 'type' | 'location' | 'sequence' | 'qualifiers';

/** What became of one feature. */
export interface FeatureDiff {
  /** A 0-based index into the old record's `features`, or null for a gained feature. */
  readonly old: number | null;
  /** A 0-based index into the new record's `features`, or null for a lost feature. */
  readonly new: number | null;
  readonly status: FeatureStatus;
  /** Absent for a lost or gained feature. */
  readonly matchedBy?: MatchedBy;
  /** Empty unless the status is `changed`. */
  readonly changes: readonly FeatureAspect[];
  /** The sequence edits inside it, as indices into `sequence.edits`. */
  readonly edits: readonly number[];
  readonly qualifiers: QualifierDiff;
  readonly protein?: ProteinDiff;
}

/** One gene that became several, or several that became one, as 0-based feature indices. */
export interface Regrouping {
  readonly kind: 'split' | 'fusion';
  readonly old: readonly number[];
  readonly new: readonly number[];
}

/** The values of a header field that only one side has. */
export interface HeaderChange {
  readonly field: string;
  readonly lost: readonly string[];
  readonly gained: readonly string[];
}
