import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { sandbox } from './run.js';

const fromRoot = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const FILES = { 'two.fa': '>a first\nACGTAC\n>b second\nACGTACGG\n', 'gapped.fa': '>a\nAC-TAC\n>b\nACGTAA\n>c\nACGTAC\n' };

test.each([
  ['plasmid.gb', 'Feature map'],
  ['read.ab1', 'Chromatogram'],
  ['family.aln', 'Alignment'],
])('%s is drawn by its content', (file, kind) => {
  const { seqio, text } = sandbox();
  expect(seqio(['view', '-o', 'out.svg'], readFileSync(fromRoot(`examples/${file}`)))).toMatchObject({ status: 0, stderr: '' });
  expect(text('out.svg')).toMatch(new RegExp(`^<svg [^>]*aria-label="${kind} of`));
});

test('a record is a summary with its feature table, narrowed by region and type', () => {
  const features = [
    {
      type: 'CDS',
      location: 'complement(join(1..3,7..9))',
      qualifiers: [
        ['gene', 'abc'],
        ['product', 'a protein'],
      ],
    },
    { type: 'promoter', location: '10..12', qualifiers: [] },
  ];
  const input = JSON.stringify({ id: 'pX', description: 'made up', circular: true, residues: 'acgtacgtacgt', features });
  const { seqio } = sandbox();
  expect(seqio(['view'], input).stdout).toBe(`pX  12 bp DNA, circular, 2 features
description  made up

type      location                     length  name
CDS       complement(join(1..3,7..9))       6  abc: a protein
promoter  10..12                            3

 1  acgtacgtac gt
`);
  expect(seqio(['view', '-r', '10-'], input).stdout).toMatch(/name\npromoter.*\n\n10 {2}cgt\n$/);
  expect(seqio(['view', '--type', 'cds'], input).stdout).not.toContain('promoter');
});

test('gapped FASTA is an alignment, in colour only where that is wanted', () => {
  const { seqio } = sandbox(FILES);
  const plain = seqio(['view', 'gapped.fa']).stdout;
  expect(plain).toContain(
    'a          AC-TAC  5\nb          ACGTAA  6\nc          ACGTAC  6\nconsensus  ACGTAC\n           ** **\n',
  );
  const coloured = seqio(['view', 'gapped.fa'], '', { FORCE_COLOR: '1' }).stdout;
  expect(new Set(coloured.match(/48;5;\d+/g)).size).toBe(4);
  expect(coloured.replace(/\p{Cc}\[[\d;]*m/gu, '')).toBe(plain);
});

test('an SVG holds one record and says so; a page holds several; any can be chosen', () => {
  const { seqio, text } = sandbox(FILES);
  expect(seqio(['view', 'two.fa', '-o', 'a.svg']).stderr).toContain('--record');
  expect(seqio(['view', 'two.fa', '-o', 'a.html']).stderr).toBe('');
  expect([text('a.svg'), text('a.html')].map((page) => page.match(/<svg/g)!.length)).toEqual([1, 2]);
  for (const choice of [
    ['--record', 'b'],
    ['--record', '2'],
    ['-r', 'b:1-3'],
  ])
    expect(seqio(['view', 'two.fa', ...choice]).stdout).toMatch(/^b /);
});

test('hostile names stay text on the terminal and in a page', () => {
  const name = '\x1b]0;x\x07\x9b<script>';
  const record = {
    id: name,
    description: name,
    residues: 'ACGT',
    features: [{ type: name, location: '1..4', qualifiers: [['gene', name]] }],
  };
  for (const item of [record, { id: name, rows: [{ id: name, residues: 'AC' }] }]) {
    const run = (format: string) =>
      sandbox().seqio(['view', '--format', format], JSON.stringify(item)).stdout.replaceAll('\n', '');
    expect(run('text')).toContain('\\u001b]0;x');
    expect(run('text')).not.toMatch(/\p{Cc}/u);
    expect(run('html')).toContain('&lt;script&gt;');
    expect(run('html')).not.toMatch(/<script|\p{Cc}/u);
  }
});

test.each([
  [['two.fa', '-o', 'out.png'], 'invalid-argument'],
  [['two.fa', '-r', '2-99', '-o', 'out.svg'], 'out-of-range'],
  [['two.fa', '-r', '2-99'], 'out-of-range'],
  [['gapped.fa', '-r', '2-99'], 'out-of-range'],
  [['two.fa', '--record', 'z', '-o', 'out.svg'], 'not-found'],
  [['-', '-o', 'out.svg'], 'missing-data'],
])('view %j is refused, and leaves no file', (args, code) => {
  const { seqio, folder } = sandbox(FILES);
  expect(seqio(['view', ...args])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(`[${code}]`) });
  expect(existsSync(join(folder, 'out.svg'))).toBe(false);
});
