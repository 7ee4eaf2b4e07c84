import type { Format, SeqRecord } from '@seq/core';

export const traceFormats: readonly Format<SeqRecord>[] = [];
