import type { OptionSpec, ParseContext, SeqRecord } from '@seq/core';
import type { IdOptions } from '../sequence-id.js';

export type GffOptions = IdOptions & { readonly table: number };

export type Gff3Options = GffOptions & { readonly sequences: boolean };

export type GffContext = ParseContext<SeqRecord, GffOptions>;

export const TABLE_OPTION: OptionSpec<number> = {
  description: 'the /transl_table to give each CDS that is read without one, or 0 to go by what the file says',
  default: 0,
};

/** Column 2 of a line that stands for a feature exactly as it was, so that a reader infers nothing. */
export const OWN_SOURCE: string = 'seqio';
