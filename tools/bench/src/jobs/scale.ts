// These need 8 GB of disk and 5 GB of memory, so they run only when named.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { chromosomeInput, fastqInput, repeated } from '../inputs.js';
import type { Job } from '../job.js';
import { sameBytes, seqio, textOf } from '../support.js';

function chromosomeJobs(isWrapped: boolean): Job[] {
  const shape = isWrapped ? 'wrapped' : 'on one line';
  const job = (title: string, ours: string[], peer: string[], check = sameBytes): Job => ({
    name: 'chromosome',
    title: `${title} a 1 GB chromosome, ${shape}`,
    onRequest: true,
    async prepare() {
      const input = await chromosomeInput(1020, isWrapped);
      return { ours: seqio(...ours, input), peer: { name: peer.slice(0, 2).join(' '), command: [...peer, input] }, check };
    },
  });
  return [
    job('rewrap', ['convert', '--set', 'lineWidth=80'], ['seqtk', 'seq', '-l', '80']),
    job('reverse-complement', ['revcom'], ['seqtk', 'seq', '-r', '-l', '60']),
    job('count', ['stats', '-T'], ['seqkit', 'stats', '-T'], async (ours, peer) => assert.equal(textOf(ours), textOf(peer))),
  ];
}

const residueCount = (path: string): number => Number(textOf(path).split('\n')[1]!.split('\t')[4]);

export const jobs: Job[] = [
  {
    name: 'tenfold',
    title: 'stats -a on ten times the FASTQ, which is past 4 GB',
    // At most twelve times as long.
    target: 0.084,
    memoryTarget: 150,
    onRequest: true,
    async prepare() {
      const input = await fastqInput();
      const large = await repeated('reads-tenfold.fq', 10, () => readFileSync(input));
      return {
        ours: seqio('stats', '-aT', large),
        peer: { ...seqio('stats', '-aT', input), name: 'the same on a tenth' },
        check: (ours, peer) => assert.equal(residueCount(ours), 10 * residueCount(peer)),
      };
    },
  },
  ...chromosomeJobs(true),
  ...chromosomeJobs(false),
];
