import { renamedContigs, repetitiveChromosome } from '../diff-inputs.js';
import type { Contender, Job } from '../job.js';
import { bareSequence, genome } from '../strains.js';
import { biopython, dataFile, seqio, textOf } from '../support.js';

/** How many features the summary accounts for, on the old side and on the new. */
function featureCounts(report: string): number[] {
  const line = /^Features .*/m.exec(report)?.[0].replaceAll(',', '') ?? '';
  const count = (status: string): number => Number(new RegExp(`(\\d+) ${status}`).exec(line)?.[1] ?? 0);
  const matched = count('changed') + count('shifted') + count('unchanged');
  return [matched + count('lost'), matched + count('gained')];
}

const diff = (files: readonly string[], name: string = 'seqio'): Contender => ({
  ...seqio('diff', ...files),
  name,
  statuses: [1],
});

function expectLine(report: string, pattern: RegExp): void {
  if (!pattern.test(textOf(report))) throw new Error(`the report has no line like ${pattern}`);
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
        ours: diff(files),
        peer: biopython('parse-pair.py', ...files),
        check(ours, peer) {
          const [found, expected] = [featureCounts(textOf(ours)).join(' and '), textOf(peer).trim().split('\n').join(' and ')];
          if (found !== expected) throw new Error(`the report accounts for ${found} features, not ${expected}`);
        },
      };
    },
  },
  {
    name: 'diff-strains',
    title: 'Diff E. coli K-12 and Sakai, features and proteins too (the peer only aligns them)',
    target: 1,
    memoryTarget: 500,
    async prepare() {
      const [k12, sakai] = [await bareSequence('NC_000913'), await bareSequence('NC_002695')];
      return {
        ours: diff([genome('NC_000913'), genome('NC_002695')]),
        peer: { name: 'minimap2', command: ['minimap2', '-t2', '-cx', 'asm20', k12, sakai] },
        check(ours, peer) {
          expectLine(ours, /^Aligned +(8[89]|9[01])\.\d% of the old .* 9[78]\.\d% identity/m);
          expectLine(ours, /^Proteins .* 2,\d{3} amino-acid changes/m);
          expectLine(peer, /cg:Z:/);
        },
      };
    },
  },
  {
    name: 'diff-contigs',
    title: 'Diff 10,000 renamed contigs',
    target: 0.34,
    async prepare() {
      return {
        ours: diff(await renamedContigs(10_000)),
        peer: diff(await renamedContigs(1), 'one record of that size'),
        check(ours, peer) {
          expectLine(ours, /^Records +10,000 renamed$/m);
          for (const report of [ours, peer]) expectLine(report, /^Aligned +100% of the old .* 99\.8% identity/m);
        },
      };
    },
  },
  {
    name: 'diff-growth',
    title: 'Diff 50 Mb with repeats and inversions',
    target: 0.07,
    async prepare() {
      return {
        ours: diff(await repetitiveChromosome(50)),
        peer: diff(await repetitiveChromosome(5), 'a tenth of it'),
        check(ours, peer) {
          expectLine(ours, /^Sequence +changed: 100 inversions, [\d,]+ substitutions \(/m);
          expectLine(peer, /^Sequence +changed: 10 inversions, [\d,]+ substitutions \(/m);
        },
      };
    },
  },
];
