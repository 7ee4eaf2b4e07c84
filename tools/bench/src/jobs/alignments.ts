import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Job, Race } from '../job.js';
import { biopython, cached, dataFile, library, sameBytes } from '../support.js';

const ROW_COUNT = 10_000;

/**
 * A full alignment, made as Pfam makes them: HMMER aligns sequences to the profile of a seed. Here the sequences are drawn from
 * that profile. It has the seed's #=GF lines, insert columns, and for each row an accession and a line of posterior probabilities.
 * HMMER's layout `stockholm` has blocks of 200 columns, and `pfam` a line for each row.
 */
function stockholmInput(layout: 'stockholm' | 'pfam'): Promise<string> {
  return cached(`${layout}.sto`, (path) => {
    const seed = dataFile('align/biopython_pfam3.seed.txt');
    const profile = `${path}.hmm`;
    const hmmer = (program: string, args: string[], input?: string): string =>
      execFileSync(program, args, { input, encoding: 'utf8', maxBuffer: Infinity });
    hmmer('hmmbuild', [profile, seed]);
    const drawn = hmmer('hmmemit', ['--seed', '1', '-N', String(ROW_COUNT), profile])
      .split('>')
      .slice(1);
    const rows = drawn.map((entry, index) => {
      const residues = entry.split('\n').slice(1).join('');
      const accession = `X${String(index).padStart(9, '0')}`;
      return { accession, name: `${accession}_EXAMP/11-${10 + residues.length}`, residues };
    });
    const fasta = rows.map(({ name, residues }) => `>${name}\n${residues}\n`).join('');
    const aligned = hmmer('hmmalign', ['--informat', 'fasta', '--outformat', layout, profile, '-'], fasta);
    rmSync(profile);
    const header = readFileSync(seed, 'utf8')
      .split('\n')
      .filter((line) => /^#=GF (?!SQ)/.test(line));
    const accessions = rows.map(({ name, accession }) => `#=GS ${name} AC ${accession}.1`);
    writeFileSync(path, ['# STOCKHOLM 1.0', ...header, ...accessions, aligned.slice(aligned.indexOf('\n') + 1)].join('\n'));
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
  ours: library('read-alignments.ts', input, format),
  peer: biopython('read-alignments.py', input, format),
  check: sameBytes,
});

export const jobs: Job[] = [
  {
    name: 'stockholm',
    title: 'Read 10,000 rows of Stockholm, in blocks',
    prepare: async () => race(await stockholmInput('stockholm'), 'stockholm'),
  },
  {
    name: 'stockholm-unwrapped',
    title: 'Read 10,000 rows of Stockholm, a line each',
    prepare: async () => race(await stockholmInput('pfam'), 'stockholm'),
  },
  { name: 'maf', title: 'Read 100 MB of MAF', target: 3, memoryTarget: 150, prepare: async () => race(await mafInput(), 'maf') },
];
