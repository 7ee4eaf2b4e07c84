import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sandbox } from './run.js';

const example = (name: string) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url), 'utf8');
const PLASMID = example('plasmid.gb');
const BASES = PLASMID.split('ORIGIN')[1]!.replace(/[^acgt]/g, '');
const files = (bases: string) => sandbox({ 'old.gb': PLASMID, 'new.fa': `>clone\n${bases}\n` });

describe('seqio lift', () => {
  test("annotates a plasmid that was opened within a gene, in the annotation's format, with status 0", () => {
    const { status, stdout, stderr } = files(BASES.slice(500) + BASES.slice(0, 500)).seqio(['lift', 'old.gb', 'new.fa']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^LOCUS +clone .* circular/);
    expect(stdout).toContain('CDS             join(2721..3000,1..380)');
    expect(stderr).toMatch(/15 features: 15 placed\n.*4 CDS: 4 placed\n.*clone is made circular/);
  });

  test('a broken gene gives status 1, and a row of the report', () => {
    const box = files(BASES.slice(0, 500) + BASES.slice(501));
    expect(box.seqio(['lift', 'old.gb', 'new.fa', '-o', 'new.embl', '--report', 'lift.tsv']).status).toBe(1);
    const read = (name: string) => readFileSync(join(box.folder, name), 'utf8');
    expect(read('new.embl')).toMatch(/^FT +\/pseudo$/m);
    expect(read('lift.tsv').trimEnd().split('\n')).toHaveLength(16);
    expect(read('lift.tsv')).toMatch(/^CDS\t.*\tbroken\t.*frameshift/m);
  });

  test('GFF3 takes its residues from --fasta', () => {
    const box = sandbox({ 'genes.gff3': example('genes.gff3'), 'genes.fasta': example('genes.fasta') });
    expect(box.seqio(['lift', 'genes.gff3', 'genes.fasta', '--fasta', 'genes.fasta'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('\tCDS\t'),
    });
    expect(box.seqio(['lift', 'genes.gff3', 'genes.fasta'])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('--fasta'),
    });
  });

  test.each([
    [['new.fa', 'old.gb'], /new\.fa.*the annotated file comes first/],
    [['-', '-'], /only one file/],
    [['old.gb', 'new.fa', '--report', 'old.gb'], /old\.gb/],
  ])('%j is refused', (args, message) => {
    expect(files(BASES).seqio(['lift', ...args])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
