import { fastqInput } from '../inputs.js';
import type { Job } from '../job.js';
import { sameBytes, seqio } from '../support.js';

export const jobs: Job[] = [
  {
    name: 'fastq-fasta',
    title: 'FASTQ to FASTA',
    target: 1.4,
    memoryTarget: 150,
    async prepare() {
      const input = await fastqInput();
      return {
        ours: seqio('convert', input, '--to', 'fasta', '--set', 'lineWidth=0'),
        peer: { name: 'seqkit fq2fa', command: ['seqkit', 'fq2fa', input] },
        check: sameBytes,
      };
    },
  },
];
