import { read, SeqRecord } from '@seq/core';
import { formats } from '@seq/seqio';
import { expect, test } from 'vitest';
import { pir } from '../src/index.js';
import { PIR, reading, writing } from './samples.js';

test('the type gives the alphabet and topology, and only the last star ends the residues', () => {
  const { records, warnings } = reading(pir, PIR);
  expect(records).toMatchObject([
    {
      id: 'one',
      description: 'a made-up protein',
      residues: 'MKVLAAGIVGLLSTOP*',
      annotations: { other: [['C;', 'Species: none']] },
    },
    { id: 'piece', description: '', alphabet: 'protein', residues: 'GDVE' },
    { id: 'ring', alphabet: 'dna', circular: true, residues: 'acgt--ac..gt' },
  ]);
  expect(warnings).toEqual([]);
  expect(writing(pir, records[1]!)).toEqual({ text: '>F1;piece\n\nGDVE*\n', warnings: [] });
});

test.each([
  ['>P1;a\nkinase\nMKV*\n', 'pir'],
  ['>P1;a\nno star here\nMKV\n', 'pir'],
  [`>DL;a\nchloroplast\n${`${'ACGT'.repeat(15)}\n`.repeat(900)}*\n`, 'pir'],
  ['>P1;size=20\nACGTACGT\nACGT\n>P2;size=3\nACGT\n', 'fasta'],
  ['>P1 primer\nACGT\n', 'fasta'],
])('content tells PIR from FASTA (%#)', async (text, name) => {
  expect((await read(new Blob([text]), { formats }).detect())?.name).toBe(name);
});

test('punctuation is dropped with a warning, but the dots of an alignment are gaps', () => {
  expect(reading(pir, '>F1;a\n\n/GD.V(E,K)=K/*\n')).toMatchObject({ residues: ['GDVEKK'], warnings: ['data-loss@1'] });
  expect(reading(pir, '>P1;a\n\nGD..V.E*\n')).toMatchObject({ residues: ['GD..V.E'], warnings: [] });
  const { text, warnings } = writing(pir, new SeqRecord({ id: 'a', residues: 'MK.LE' }));
  expect([text, warnings.length]).toEqual(['>P1;a\n\nMK-LE*\n', 1]);
});

test('a missing star or description is reported', () => {
  expect(reading(pir, '>P1;a\nx\nMK*\n>P1;b\nx\nMK\n')).toMatchObject({ residues: ['MK'], errors: ['truncated@6'] });
  expect(reading(pir, '>P1;a\nx\nMK\n>P1;b\nx\nML\n')).toMatchObject({ residues: ['MK', 'ML'], warnings: ['suspicious@1'] });
  expect(reading(pir, '>P1;a\nMKV*\n')).toMatchObject({ residues: ['MKV'], warnings: ['repaired@1'] });
  expect(reading(pir, `>P1;a\n${'MKVL'.repeat(15)}\nMK*\n`).warnings).toEqual(['suspicious@1']);
});

test('a bad entry is skipped, and the next is read', () => {
  const text = '>P1;a\nx\nM#K\nLL*\n>ZZ;b\nx\nMK*\n>P1;c\nx\nML*\n';
  expect(reading(pir, text)).toMatchObject({ residues: ['ML'], errors: ['invalid-residue@3', 'syntax@5'] });
});
