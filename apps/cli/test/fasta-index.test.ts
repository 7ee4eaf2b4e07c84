import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandbox } from './run.js';

const FASTA = '>a.1 first\nACGTA\nCCGTT\nGG\n>b\nTTTTT\nAC\n>c\nGGGGG\nCA\n';

test('an index changes nothing in what subseq writes', () => {
  const { seqio, text } = sandbox({ 'g.fa': FASTA, 'r.bed': 'c\t3\t7\tpeak\t0\t-\na.1\t0\t2\n' });
  const jobs = [['c:2-', 'a:4-11', 'b:1-1'], ['-r', '2-6'], ['--bed', 'r.bed'], ['b:2-99'], ['d:1-2']];
  const results = () => jobs.map((args) => seqio(['subseq', 'g.fa', ...args]));
  const scanned = results();
  expect(seqio(['subseq', 'g.fa', '--make-index'])).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(text('g.fa.fai')).toBe('a.1\t12\t11\t5\t6\nb\t7\t29\t5\t6\nc\t7\t41\t5\t6\n');
  expect(results()).toEqual(scanned);
  expect(scanned.map(({ status }) => status)).toEqual([0, 0, 0, 2, 2]);
});

test('with an index, other records are not read', () => {
  const { seqio } = sandbox({ 'g.fa': FASTA.replace('TTTTT', 'TT!TT') });
  expect(seqio(['subseq', 'g.fa', 'c:5-7']).status).toBe(2);
  expect(seqio(['subseq', 'g.fa', 'c:5-7', '--make-index']).stdout).toBe('>c\nGCA\n');
});

test.each([
  ['is older', FASTA.replace('GGGGG', 'GGGGT'), 1],
  ['does not fit', `>new\nAC\n${FASTA.replace('GGGGG', 'GGGGT')}`, 2 ** 32 - 1],
])('an index that %s draws a warning, and the file is read instead', (_, changed, time) => {
  const { seqio, folder } = sandbox({ 'g.fa': FASTA });
  seqio(['subseq', 'g.fa', '--make-index']);
  writeFileSync(join(folder, 'g.fa'), changed);
  utimesSync(join(folder, 'g.fa.fai'), time, time);
  expect(seqio(['subseq', 'g.fa', 'c:5-7'])).toMatchObject({
    stdout: '>c\nTCA\n',
    stderr: expect.stringContaining('[stale-index]'),
  });
});
