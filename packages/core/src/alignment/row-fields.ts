import type { Field, Layout } from '../model/annotations.js';
import type { SequenceLike } from '../model/sequence.js';

/** What an `AlignedSequence` is made from. */
export interface RowFields extends Omit<SequenceLike, 'circular' | 'length'> {
  /** The lowest position that the row covers, on either strand. By default 1, or what `end` implies. */
  readonly start?: number;
  /** The highest position that the row covers. By default, what `start` and the residues imply. */
  readonly end?: number;
  /** On the minus strand, the row's first residue is at `end`. */
  readonly strand?: 1 | -1;
  /** 3 for a translation whose positions count bases, as in a BLASTX report. */
  readonly positionsPerResidue?: 1 | 3;
  /** The length of the whole sequence that the row is a part of. */
  readonly sourceLength?: number;
  /** Named values about the row, such as Stockholm's `#=GS` lines. */
  readonly annotations?: readonly Field[];
  /** Named texts with a character for each column, such as Stockholm's `#=GR` lines. */
  readonly columnAnnotations?: readonly Field[];
  readonly layout?: Layout;
}

/** A finished row, as the functions behind `AlignedSequence` see it. */
export interface Row extends RowFields {
  readonly id: string;
  readonly name: string;
  readonly displayName: string;
  readonly length: number;
  readonly residueCount: number;
  readonly start: number;
  readonly end: number;
  readonly strand: 1 | -1;
  readonly annotations: readonly Field[];
  readonly columnAnnotations: readonly Field[];
}

/** How a row becomes a record. */
export interface RowRecordOptions {
  /** Drop gaps and frameshift marks. */
  readonly ungap?: boolean;
  /** Keep digits and frameshift marks, which a record otherwise refuses. Such a record is good only for writing as FASTA. */
  readonly verbatim?: boolean;
}
