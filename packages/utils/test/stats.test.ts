import { parse, read } from '@seq/core';
import { fastq } from '@seq/seqio-fastq';
import { expect, test } from 'vitest';
import { summarize } from '../src/index.js';

const ofLengths = (...lengths: number[]) => summarize(lengths.map((length) => ({ residues: 'A'.repeat(length) })));

test('gives the lengths, quartiles, N50 and L50', async () => {
  expect(await ofLengths(2, 10, 3, 8, 4, 6, 5)).toMatchObject({
    count: 7,
    totalLength: 38,
    minLength: 2,
    maxLength: 10,
    quartiles: [3, 5, 8],
    n50: 6,
    l50: 3,
  });
  expect(await ofLengths(7)).toMatchObject({ quartiles: [7, 7, 7], n50: 7, l50: 1 });
  expect(await ofLengths()).toMatchObject({ count: 0, meanLength: 0, n50: 0, l50: 0, alphabet: 'unknown' });
});

test('L50 counts sequences, not distinct lengths', async () => {
  expect(await ofLengths(5, 5, 5, 5, 5)).toMatchObject({ n50: 5, l50: 3 });
});

test('counts the same from bytes as from records', async () => {
  const text = '@a\nGCs-AT\n+\n45>?!I\n@b\n\n+\n\n@c\ngg\n+\n~~\n';
  const stats = await summarize(read(text, { format: fastq }));
  expect(stats).toEqual(await summarize(parse(text, { format: fastq })));
  expect(stats).toMatchObject({ alphabet: 'dna', residues: { total: 8, gc: 5, gaps: 1, scores: 8, q20: 6, q30: 4 } });
});
