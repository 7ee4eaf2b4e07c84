import { parse } from '@seq/core';
import { formats } from '@seq/seqio';
import { expect, test } from 'vitest';
import { ace } from '../src/index.js';
import { ACE, reading } from './samples.js';

test('names are unescaped, and a title is the description', () => {
  expect(parse(ACE, { format: ace, strict: true })).toMatchObject([
    { id: 'a; 4% "b" \\', description: 'a clone', alphabet: 'dna', residues: 'acgtacgtac' },
    { id: 'wp:CE1', alphabet: 'protein', residues: 'MKV*' },
  ]);
});

test('other classes and tags are left out with one warning', () => {
  const text = 'Paper : "p"\nYear 1999\n\nSequence : "a"\nClone "c"\n\nDNA:a -O "then"\nac\nDNA : "b"\ngt\n';
  expect(reading(ace, text)).toMatchObject({ residues: ['ac', 'gt'], warnings: ['data-loss@1'] });
  expect(reading(ace, 'Paper : "p"\n').errors).toEqual(['missing-data@1']);
});

test('a bad object is skipped, and the next is read', () => {
  const text = 'DNA : "open\nac\n\nDNA : "a"\na#c\n\nDNA : "b"\ngt\n';
  expect(reading(ace, text)).toMatchObject({ residues: ['gt'], errors: ['syntax@1', 'invalid-residue@5'] });
});

test('an assembly is named as another format', () => {
  const assembly = 'AS 1 2\n\nCO Contig1 4 2 1 U\nACGT\n';
  expect(() => parse(assembly, { formats })).toThrow(expect.objectContaining({ code: 'unsupported', line: 1 }));
  expect(() => parse(assembly, { formats })).toThrow(/assembly.*another format/);
});

test.each(['Title\u00a0"a clone"', 'Title a clone', 'Title -O "then" "a clone" -O "then"'])('%s is a title', (line) => {
  expect(reading(ace, `Sequence : "a"\n${line}\n\nDNA : "a"\nac\n`).records[0]!.description).toBe('a clone');
});
