import type { Format, SeqRecord } from '@seq/core';
import { embl, swiss } from '@seq/seqio-embl';
import { genbank } from '@seq/seqio-genbank';

export const flatFileFormats: readonly Format<SeqRecord>[] = [genbank, embl, swiss];
