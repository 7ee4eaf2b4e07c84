import type { ParseContext, SeqRecord } from '@seq/core';

export type Gff3Options = { readonly sequences: boolean; readonly table: number };

export type Gff3Context = ParseContext<SeqRecord, Gff3Options>;

/** Column 2 of a line that stands for a feature exactly as it was, so that a reader infers nothing. */
export const OWN_SOURCE: string = 'seqio';
