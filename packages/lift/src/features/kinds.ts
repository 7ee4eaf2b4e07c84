import type { Feature } from '@seq/core';
import { isTranscriptKey } from '@seq/core/toolkit';

export const isPeptide = ({ type }: Feature): boolean => /^(mat_|sig_|transit_|pro)peptide$/.test(type);

export const isGap = ({ type }: Feature): boolean => type === 'gap' || type === 'assembly_gap';

/** The order of placing. CDSs settle their RNAs, and those their genes, exons and UTRs. */
export const rankOf = ({ type }: Feature): number => (type === 'CDS' ? 0 : isTranscriptKey(type) ? 1 : type === 'gene' ? 2 : 3);
