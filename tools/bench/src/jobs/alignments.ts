import { readFileSync, writeFileSync } from 'node:fs';
import type { Job, Race } from '../job.js';
import { biopython, cached, dataFile, library, sameBytes } from '../support.js';

const ROW_COUNT = 10_000;

/** A Pfam seed alignment with its rows, and their markup, repeated under new names. */
function stockholmInput(): Promise<string> {
  return cached('family.sto', (path) => {
    const lines = readFileSync(dataFile('align/biopython_pfam3.seed.txt'), 'utf8').split('\n');
    const names = lines.filter((line) => /^\w/.test(line)).map((line) => line.split(' ')[0]!);
    const copies = (pattern: RegExp): string[] =>
      Array.from({ length: ROW_COUNT }, (_, index) => {
        const name = names[index % names.length]!;
        const own = lines.filter((line) => pattern.test(line) && line.includes(`${name} `));
        return own.map((line) => line.replace(name, `${String(index).padStart(5, '0')}_${name}`));
      }).flat();
    const shared = (tag: string): string[] => lines.filter((line) => line.startsWith(tag));
    const all = ['# STOCKHOLM 1.0', ...shared('#=GF'), ...copies(/^#=GS/), ...copies(/^(\w|#=GR)/), ...shared('#=GC'), '//\n'];
    writeFileSync(path, all.join('\n'));
  });
}

/** The blocks of a UCSC genome alignment, repeated under its header. */
function mafInput(): Promise<string> {
  return cached('genome.maf', (path) => {
    const text = readFileSync(dataFile('align/biopython_ucsc_mm9_chr10.maf'), 'utf8');
    const start = text.indexOf('\na ') + 1;
    writeFileSync(path, text.slice(0, start) + `${text.slice(start)}\n`.repeat(1000));
  });
}

const race = (input: string, format: string): Race => ({
  ours: library('read-alignments.ts', input),
  peer: biopython('read-alignments.py', input, format),
  check: sameBytes,
});

export const jobs: Job[] = [
  {
    name: 'stockholm',
    title: 'Read a Stockholm file of 10,000 rows',
    target: 3,
    prepare: async () => race(await stockholmInput(), 'stockholm'),
  },
  { name: 'maf', title: 'Read 100 MB of MAF', target: 3, memoryTarget: 150, prepare: async () => race(await mafInput(), 'maf') },
];
