import { parse, SeqRecord } from '@seq/core';
import { expect, test } from 'vitest';
import { gcg } from '../src/index.js';
import { GCG, reading, writing } from './samples.js';

test('the heading, the date and inline comments are kept', () => {
  const annotations = { date: '08-JAN-1999', comments: ['first remark\n  goes on', 'After residue 5: a gap'] };
  expect(parse(GCG, { format: gcg, strict: true })).toMatchObject([
    { id: 'a', description: 'a made-up sequence', alphabet: 'dna', residues: 'ACGT.acgt', annotations },
    { id: 'b', description: '', alphabet: 'protein', residues: 'MKV*' },
  ]);
});

test('a comment may span lines, and any of the marks closes it', () => {
  expect(reading(gcg, 'a Length: 4 ..\n<\n 12 words\n>\n 1 AC>>G$x$T\n').residues).toEqual(['ACGT']);
  expect(reading(gcg, 'a Length: 4 ..\n 1 AC<GT\n').errors).toEqual(['syntax@2']);
});

test('a wrong checksum or length is refused, unless verify is off', () => {
  const edited = GCG.replace('acgt', 'acgg');
  expect(reading(gcg, edited)).toMatchObject({ residues: ['MKV*'], errors: ['checksum-mismatch@8'] });
  expect(reading(gcg, edited, { verify: false })).toMatchObject({ errors: [], warnings: ['checksum-mismatch@8'] });
  expect(reading(gcg, GCG.replace('acgt', 'acg')).errors).toEqual(['length-mismatch@8']);
  expect(reading(gcg, GCG.slice(0, -2)).errors).toEqual(['truncated@13']);
  expect(reading(gcg, 'a heading\nand no more\n').errors).toEqual(['truncated@2']);
});

test('files joined end to end stay separate records', () => {
  const { records } = reading(gcg, 'first\na Length: 2 ..\n 1 AC\n\nsecond\nb Length: 2 ..\n 1 GT\n');
  expect(records.map(({ description, residues }) => description + residues)).toEqual(['firstAC', 'secondGT']);
});

test('the checksum is written, its weights starting again after 57 residues', () => {
  // 6856 is what EMBOSS gives.
  const record = new SeqRecord({ id: 'a', residues: 'acgt'.repeat(25), annotations: { date: '21-JUL-2008' } });
  const { text } = writing(gcg, record);
  expect(text).toContain('\na  Length: 100  July 21, 2008  Type: N  Check: 6856  ..\n');
  expect(text).toContain('\n      51  gtacgtacgt acgtacgtac ');
});
