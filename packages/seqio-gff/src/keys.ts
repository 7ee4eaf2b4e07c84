/** The feature keys that GFF3 writes as one line with its exons below it. */
export const isTranscript = (key: string): boolean => /^(\w*RNA|prim_transcript|C_region|[VDJ]_segment)$/.test(key);

/** The feature keys that belong to a gene and carry its name. */
export const isGenePart = (key: string): boolean => isTranscript(key) || /^(CDS|exon|intron|[35]'UTR)$/.test(key);
