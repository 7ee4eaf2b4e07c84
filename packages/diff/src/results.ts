import type { Qualifier, SeqRecord } from '@seq/core';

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

/** Residues of one record, from 1 and with the end included. Across a circle's origin, `end` counts on past the length. */
export interface Stretch {
  /** A 0-based index into that side's records. */
  readonly record: number;
  readonly start: number;
  readonly end: number;
}

/** A stretch of the old side, and where it lies in the new. */
export interface StretchPair {
  readonly old: Stretch;
  readonly new: Stretch;
  /** -1 if the new record holds it reverse-complemented. */
  readonly strand: 1 | -1;
}

/** Residues that are aligned in the same order on both sides. An inversion, a move, a copy or a contig's end starts another. */
export interface DiffChain extends StretchPair {
  /** The share of its aligned columns that match, from 0 to 1. */
  readonly identity: number;
  /** Whether the new stretch is an extra copy. Its edits say how the copy differs, and change no old feature. */
  readonly copy: boolean;
}

/** An edit within a chain or just beside it. */
export interface AlignedEdit extends SequenceEdit {
  /** An index into `chains`, which gives its two records. */
  readonly chain: number;
}

/** A change in how the sequence is laid out. */
export interface Rearrangement {
  readonly kind: 'inversion' | 'move' | 'copy' | 'split' | 'join' | 'rename';
  /** For a split or a join, one for each record that took part. Otherwise just one. */
  readonly pieces: readonly StretchPair[];
  /** The chains that make it up, as indices into `chains`. */
  readonly chains: readonly number[];
}

/** How the sequences of two files relate, across all their records. */
export interface DiffAlignment {
  readonly oldRecords: readonly SeqRecord[];
  readonly newRecords: readonly SeqRecord[];
  /** In order along the old records. */
  readonly chains: readonly DiffChain[];
  /** Chain by chain. Unlike `SequenceDiff.edits`, they look inside what was inverted or moved. */
  readonly edits: readonly AlignedEdit[];
  readonly rearrangements: readonly Rearrangement[];
  /** The share of aligned columns that match, from 0 to 1. An edit of 50 residues or more is not aligned. */
  readonly identity: number;
  /** The share of the old residues that are aligned, from 0 to 1. */
  readonly oldAligned: number;
  /** The share of the new residues that are aligned, from 0 to 1. */
  readonly newAligned: number;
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

/** A change that is likely to break a feature. `interrupted` means that a rearrangement or a contig's end lies inside it. */
export type Damage =
  | 'deleted'
  | 'interrupted'
  | 'frameshift'
  | 'start-lost'
  | 'early-stop'
  | 'stop-lost'
  | 'splice-donor-lost'
  | 'splice-acceptor-lost';

/** What edits do to one feature of the old record. */
export interface EditEffect {
  /** A 0-based index into the record's `features`. */
  readonly feature: number;
  /** What the reports call it, such as `resA (PEX_0005)`. A feature with no name goes by its type. */
  readonly name: string;
  /** The edits inside it or at its splice sites, as indices. */
  readonly edits: readonly number[];
  readonly protein?: ProteinDiff;
  readonly damage?: readonly Damage[];
  /** `protein` and `damage` as the reports word them, such as `amino-acid change (H71R)`. Empty if it has neither. */
  readonly description: string;
}

/** A column of GFF3 that has no place in a feature's type, location or qualifiers, and that changed. */
export interface ColumnChange {
  readonly column: 'source' | 'type' | 'strand';
  readonly old: string;
  readonly new: string;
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
  /** The edits inside it or at its splice sites, as indices into `alignment.edits`. Absent if there are none. */
  readonly alignedEdits?: readonly number[];
  /** Absent if there is none. */
  readonly damage?: readonly Damage[];
  /** If its location changed: where it would lie had it only followed the sequence, as INSDC text. */
  readonly expectedLocation?: string;
  readonly columns?: readonly ColumnChange[];
  /** If it is lost or gained only within this pair of records: its comparison with its partner in another record. */
  readonly elsewhere?: FileFeatureDiff;
}

/** What became of one feature, with the records whose features `old` and `new` index. */
export interface FileFeatureDiff extends FeatureDiff {
  /** A 0-based index into the old file's records, or null for a gained feature. */
  readonly oldRecord: number | null;
  /** A 0-based index into the new file's records, or null for a lost feature. */
  readonly newRecord: number | null;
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
