import type { Format, SeqRecord } from '@seq/core';
import { fasta, qual, raw } from '@seq/seqio-fasta';
import { fastq, fastqIllumina, fastqSolexa } from '@seq/seqio-fastq';
import { jsonl } from '@seq/seqio-jsonl';
import { flatFileFormats } from './flat-files.js';
import { legacyFormats } from './legacy.js';
import { tableFormats } from './tables.js';
import { traceFormats } from './traces.js';

/** Every sequence format. Add your own with `{ formats: [...formats, mine] }`. */
export const formats: readonly Format<SeqRecord>[] = [
  ...[fasta, qual, raw, fastq, fastqSolexa, fastqIllumina],
  ...flatFileFormats,
  ...legacyFormats,
  ...traceFormats,
  ...tableFormats,
  jsonl,
];
