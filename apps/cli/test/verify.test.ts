import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sandbox } from './run.js';

const example = (name: string) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url));
const PLASMID = example('plasmid.gb').toString();
const BASES = PLASMID.split('ORIGIN')[1]!.replace(/[^acgt]/g, '');
const fastq = (bases: string) => `@read\n${bases}\n+\n${'I'.repeat(bases.length)}\n`;
const files = () =>
  sandbox({
    'p.gb': PLASMID,
    'good.fq': fastq(BASES.slice(150, 950)),
    'mutant.fa': `>m\n${BASES.slice(150, 431)}g${BASES.slice(432, 950)}\n`,
    'next.fq': fastq(BASES.slice(800, 1500)),
    'other.ab1': example('read.ab1'),
    'empty.ab1': '',
    'cut.ab1': example('read.ab1').subarray(0, 500),
  });

describe('seqio verify', () => {
  test('exits with 0 only if something is covered, nothing differs and what is required is confirmed', () => {
    const box = files();
    const runs = [['good.fq', '--require', 'resA'], ['good.fq', '--require', 'CDS'], ['mutant.fa'], ['other.ab1']];
    expect(runs.map((args) => box.seqio(['verify', 'p.gb', ...args]).status)).toEqual([0, 1, 1, 1]);
  });

  test('names reads by their files, and takes an empty file for a failed read', () => {
    const { status, stdout } = files().seqio(['verify', 'p.gb', 'good.fq', 'other.ab1', 'empty.ab1', '--format', 'json']);
    expect(status).toBe(0);
    expect(JSON.parse(stdout).reads).toMatchObject([
      { name: 'good.fq', placed: true, start: 151, end: 950 },
      { name: 'other.ab1', problem: 'elsewhere' },
      { name: 'empty.ab1', problem: 'failed' },
    ]);
  });

  test('names a damaged file with the reason, checks the others, and does not pass', () => {
    const { status, stdout, stderr } = files().seqio(['verify', 'p.gb', 'cut.ab1', 'good.fq', '-q', '--format', 'json']);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/left out: cut\.ab1/)]);
    expect(JSON.parse(stdout).reads).toMatchObject([{ name: 'cut.ab1', problem: 'unreadable' }, { placed: true }]);
  });

  test('writes the report and the corrected reference by their suffixes', () => {
    const box = files();
    const { stderr } = box.seqio(['verify', 'p.gb', 'mutant.fa', '-o', 'r.html', '--consensus', 'clone.gb']);
    expect(stderr).toContain('repeats the reference in the 2,200 bp');
    expect(box.text('r.html')).toContain('amino-acid change (H71R)');
    expect(box.seqio(['diff', 'p.gb', 'clone.gb']).stdout).toContain('amino-acid change (H71R)');
  });

  test('joins reads without a reference', () => {
    const box = files();
    expect(box.seqio(['verify', '--no-reference', 'good.fq', 'next.fq', '--consensus', 'c.fastq']).status).toBe(0);
    expect(box.text('c.fastq').split('\n')[1]).toBe(BASES.slice(150, 1500).toUpperCase());
  });

  test.each([
    [['p.gb'], /a reference and at least one read/],
    [['p.gb', 'good.fq', 'cut.ab1', '--strict'], /cut\.ab1/],
    [['p.gb', 'good.fq', 'absent.ab1'], /absent\.ab1/],
    [['p.gb', 'good.fq', '--require', 'gfp'], /found "gfp"/],
    [['p.gb', 'good.fq', '--min-share', '20'], /from 0.05 to 0.5/],
    [['p.gb', 'good.fq', '--consensus', 'good.fq'], /also an input/],
    [['--no-reference', 'good.fq', 'other.ab1'], /no overlap/],
  ])('%j is trouble', (args, message) => {
    expect(files().seqio(['verify', ...args])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});
