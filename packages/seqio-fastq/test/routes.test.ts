import { fasta } from '@seq/seqio-fasta';
import { routeSuite } from '@seq/testkit';
import { test } from 'vitest';
import { fastq, fastqIllumina } from '../src/index.js';

const read = (title: string, residues: string, plus = '') =>
  `@${title}\n${residues}\n+${plus}\n${'5I@+'.repeat(20).slice(0, residues.length)}\n`;

const checks = routeSuite(fastq, {
  writers: [{ format: fastq }, { format: fastqIllumina }, { format: fasta }],
  mutations: 100,
  samples: {
    usual: read('a 1', 'ACGT') + read('b 2', 'ACGTN'.repeat(8)) + read('c', 'acgu'.repeat(5), 'c') + read('empty', ''),
    titles: read('a', 'AC') + read('\u00a0b c', 'AC') + read('d\té ', 'AC') + read(' e ', 'AC') + read('', 'AC'),
    wrapped: `${read('a', 'AC')}@b\nAC\nGT\n+\n@I\nII\n\n${read('c', 'GG')}`,
  },
});
for (const { name, run } of checks) test(name, run);
