import { fastaInput } from '../inputs.js';
import type { Job } from '../job.js';
import { dataFile, library, sameBytes, seqio } from '../support.js';

export const jobs: Job[] = [
  {
    name: 'revcom',
    title: 'reverse-complement FASTA',
    target: 1.5,
    memoryTarget: 150,
    async prepare() {
      const input = await fastaInput();
      return {
        ours: seqio('revcom', input, '--set', 'lineWidth=0'),
        peer: { name: 'seqtk seq -r', command: ['seqtk', 'seq', '-r', input] },
        check: sameBytes,
      };
    },
  },
  {
    name: 'translate',
    title: 'translate FASTA',
    target: 4,
    memoryTarget: 150,
    async prepare() {
      const input = await fastaInput();
      return {
        ours: seqio('translate', input),
        peer: { name: 'seqkit translate', command: ['seqkit', 'translate', input] },
        check: sameBytes,
      };
    },
  },
  {
    // Both sides edit as many residues and features. Linear time gives 1×, and quadratic time 0.125×.
    name: 'edit-scale',
    title: 'edit eight E. coli genomes joined into one record',
    target: 0.7,
    prepare() {
      const genome = dataFile('pairs/ecoli_NC_000913.new.gb.gz');
      return {
        ours: library('edit-genome.ts', genome, '8', '8'),
        peer: { ...library('edit-genome.ts', genome, '8', '1'), name: 'the same, one genome at a time' },
        check: sameBytes,
      };
    },
  },
];
