import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { sandbox } from './run.js';

vi.setConfig({ testTimeout: 60_000 });

const example = (name: string) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url), 'utf8');
const [gff, fasta] = [example('genes.gff3'), example('genes.fasta')];
const files = { 'a.gff3': gff, 'a.fa': fasta, 'both.gff3': `${gff}##FASTA\n${fasta}`, 'plasmid.gb': example('plasmid.gb') };
const proteins = (text: string) => text.split('\n').filter((line) => line && !line.startsWith('>'));

test('extract translates from a FASTA section, a separate FASTA, and the GenBank file made from them', () => {
  const { seqio } = sandbox(files);
  expect(seqio(['convert', 'a.gff3', '--fasta', 'a.fa', '-o', 'a.gb'])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^[^\n]*source or type[^\n]*\n$/),
  });
  for (const input of [['both.gff3'], ['a.gff3', '--fasta', 'a.fa'], ['a.gb']])
    expect(proteins(seqio(['extract', ...input, '--translate']).stdout)).toEqual(['MAKLGEDR', 'MSTNPKP']);
});

test.each(['gff3', 'tbl'])('GenBank through %s has the same features', (format) => {
  const { seqio } = sandbox(files);
  for (const output of [`p.${format}`, 'p.fa']) seqio(['convert', 'plasmid.gb', '-o', output]);
  const features = (...args: string[]) =>
    JSON.parse(seqio(['convert', ...args, '--to', 'jsonl']).stdout).features.map(
      ({ type, location, qualifiers }: Record<string, unknown>) => [type, location, qualifiers],
    );
  expect(features(`p.${format}`, '--fasta', 'p.fa')).toEqual(features('plasmid.gb'));
});

test('diff takes one --fasta for each side, or one for both', () => {
  const { seqio } = sandbox({
    ...files,
    'b.fa': fasta.replace('ATGGCT', 'ATGGTT'),
    'b.gff3': gff.replace('example kinase', 'example ligase'),
  });
  const diff = (...args: string[]) => JSON.parse(seqio(['diff', ...args, '--format', 'json']).stdout).records[0];
  expect(diff('a.gff3', 'a.gff3', '--fasta', 'a.fa', '--fasta', 'b.fa').sequence.edits).toHaveLength(1);
  expect(diff('a.gff3', 'b.gff3', '--fasta', 'a.fa')).toMatchObject({
    sequence: { identical: true },
    features: [{ status: 'changed' }],
  });
  expect(seqio(['diff', 'both.gff3', 'a.gff3', '--fasta', 'a.fa']).status).toBe(0);
});

test('a --fasta that does not fit is reported', () => {
  const { seqio } = sandbox({ ...files, 'other.fa': '>other\nACGT\n' });
  const convert = (line: string) => seqio(['convert', ...line.split(' ')]);
  expect(convert('a.gff3 --fasta other.fa')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/other.fa, record "contig1".*"other"/),
  });
  expect(convert('a.gff3 a.gff3 a.gff3 --fasta a.fa --fasta a.fa')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('one for each'),
  });
  expect(convert('plasmid.gb --fasta a.fa').stderr).toContain('--fasta a.fa was not used');
});

test('a command that asks for residues names --fasta where the annotation has none', () => {
  const { seqio } = sandbox(files);
  expect(seqio(['extract', 'a.gff3'])).toMatchObject({ status: 2, stderr: expect.stringContaining('use --fasta FILE') });
  expect(seqio(['convert', 'a.gff3', '--to', 'tbl']).stderr).not.toContain('--fasta');
  expect(seqio(['extract', 'both.gff3']).stderr).toBe('');
});
