import type { Job } from '../job.js';
import { biopython, dataFile, seqio, textOf } from '../support.js';

/** How many features the summary accounts for, on the old side and on the new. */
function featureCounts(report: string): number[] {
  const line = /^Features .*/m.exec(report)?.[0].replaceAll(',', '') ?? '';
  const count = (status: string): number => Number(new RegExp(`(\\d+) ${status}`).exec(line)?.[1] ?? 0);
  const matched = count('changed') + count('shifted') + count('unchanged');
  return [matched + count('lost'), matched + count('gained')];
}

export const jobs: Job[] = [
  {
    name: 'diff',
    title: 'Diff two versions of E. coli K-12 (the peer only parses them)',
    target: 1,
    memoryTarget: 400,
    prepare() {
      const files = ['old', 'new'].map((side) => dataFile(`pairs/ecoli_NC_000913.${side}.gb.gz`));
      return {
        ours: { ...seqio('diff', ...files), statuses: [1] },
        peer: biopython('parse-pair.py', ...files),
        check(ours, peer) {
          const [found, expected] = [featureCounts(textOf(ours)).join(' and '), textOf(peer).trim().split('\n').join(' and ')];
          if (found !== expected) throw new Error(`the report accounts for ${found} features, not ${expected}`);
        },
      };
    },
  },
];
