import { execFileSync } from 'node:child_process';
import type { Job } from '../job.js';
import { cached, dataFile, seqio, textOf } from '../support.js';

const featureCount = (path: string): number =>
  textOf(path)
    .split('\n')
    .filter((line) => line.split('\t').length === 9).length;

export const jobs: Job[] = [
  {
    name: 'gff3',
    title: 'GFF3 to GFF3, E. coli',
    async prepare() {
      const input = await cached('ecoli.gff3', (path) => {
        const [node, ...args] = seqio(
          'convert',
          dataFile('pairs/ecoli_NC_000913.new.gb.gz'),
          '--to',
          'gff3',
          '-o',
          path,
          '-q',
        ).command;
        execFileSync(node!, args);
      });
      return {
        ours: seqio('convert', input),
        peer: { name: 'gt gff3', command: ['gt', 'gff3', '-retainids', input] },
        check(ours, peer) {
          if (featureCount(ours) === 0 || featureCount(ours) !== featureCount(peer))
            throw new Error('the outputs differ in their number of features');
        },
      };
    },
  },
];
