import type { Format, SeqRecord } from '@seq/core';

export const flatFileFormats: readonly Format<SeqRecord>[] = [];
