import type { Format, SeqRecord } from '@seq/core';
import { abi } from '@seq/seqio-abi';

export const traceFormats: readonly Format<SeqRecord>[] = [abi];
