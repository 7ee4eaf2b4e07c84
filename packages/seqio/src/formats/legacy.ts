import type { Format, SeqRecord } from '@seq/core';

export const legacyFormats: readonly Format<SeqRecord>[] = [];
