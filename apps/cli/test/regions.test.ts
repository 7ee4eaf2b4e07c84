import { expect, it } from 'vitest';
import { sandbox } from './run.js';

const subseq = (fasta: string, ...args: string[]) =>
  sandbox({ 'a.fa': fasta, 'r.bed': 'track name=x\nc\t0\t3\tfirst\t0\t+\nc\t3\t6\t.\t0\t-\n' }).seqio([
    'subseq',
    'a.fa',
    ...args,
  ]);

it('subseq takes regions, names and strands from a BED file', () => {
  expect(subseq('>c\nAACGGT\n', '--bed', 'r.bed').stdout).toBe('>c:1-3 first\nAAC\n>c:4-6/rc\nACC\n');
  expect(subseq('>c\nAACGGT\n', '--bed', 'r.bed', '--ignore-strand').stdout).toContain('>c:4-6\nGGT\n');
});

it('a name matches with or without its version, and an exact match wins wherever it stands', () => {
  expect(subseq('>X.1\nACGT\n', 'X:1-2').stdout).toBe('>X.1\nAC\n');
  expect(subseq('>X\nACGT\n', 'X.1:1-2').stdout).toBe('>X\nAC\n');
  expect(subseq('>X.1\nA\n>X\nTTGT\n', 'X:1-2').stdout).toBe('>X\nTT\n');
});

it('another version, or two that could be meant, is refused', () => {
  expect(subseq('>X.1\nACGT\n', 'X.2:1-2')).toMatchObject({ status: 2, stdout: '' });
  expect(subseq('>X.1\nACGT\n>X.2\nACGT\n', 'X:1-2')).toMatchObject({ status: 2, stderr: expect.stringContaining('could mean') });
});
