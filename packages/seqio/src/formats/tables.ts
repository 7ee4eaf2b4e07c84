import type { Format, SeqRecord } from '@seq/core';
import { gff3, tbl } from '@seq/seqio-gff';

export const tableFormats: readonly Format<SeqRecord>[] = [gff3, tbl];
