/** How a FASTQ variant spells a score. */
export interface Encoding {
  /** The byte for a score of 0. */
  readonly offset: number;
  /** The lowest byte allowed. The highest is always 126. */
  readonly lowest: number;
  /** Whether scores are Solexa's log-odds and not Phred's. */
  readonly isSolexa: boolean;
}

export const SANGER: Encoding = { offset: 33, lowest: 33, isSolexa: false };
export const ILLUMINA: Encoding = { offset: 64, lowest: 64, isSolexa: false };
export const SOLEXA: Encoding = { offset: 64, lowest: 59, isSolexa: true };
