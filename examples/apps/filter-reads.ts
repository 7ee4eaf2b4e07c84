// Keeps the good reads of a FASTQ stream and writes them as FASTA, in flat memory.
//   tsx examples/apps/filter-reads.ts < examples/reads.fq
import type { SeqRecord } from '@seq/core';
import { readFile, writeFile } from '@seq/seqio/node';

function isGood({ length, quality }: SeqRecord): boolean {
  return length >= 50 && quality !== undefined && quality.reduce((sum, score) => sum + score, 0) >= 30 * length;
}

await writeFile('-', readFile('-', { filter: isGood }), { format: 'fasta' });
