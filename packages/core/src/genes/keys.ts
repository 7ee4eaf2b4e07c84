const TRANSCRIPT = /^(\w*RNA|prim_transcript|C_region|[VDJ]_segment)$/;

/** Whether a feature key stands for an RNA, or for a gene segment that is spliced like one. */
export const isTranscriptKey = (key: string): boolean =>
  key === 'mRNA' || (key !== 'exon' && key !== 'CDS' && key !== 'gene' && TRANSCRIPT.test(key));

/** Whether features of this key belong to a gene and carry its name. */
export const isGenePartKey = (key: string): boolean =>
  key === 'exon' || key === 'CDS' || key === 'intron' || key === "5'UTR" || key === "3'UTR" || isTranscriptKey(key);
