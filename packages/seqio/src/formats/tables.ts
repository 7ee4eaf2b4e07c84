import type { Format, SeqRecord } from '@seq/core';

export const tableFormats: readonly Format<SeqRecord>[] = [];
