import { parse, type SeqError, SeqRecord, stringify } from '@seq/core';
import { expect, test } from 'vitest';
import { fasta, raw, tab } from '../src/index.js';

function reading(text: string) {
  const warnings: SeqError[] = [];
  const records = parse(text, { format: tab, onWarning: (warning) => warnings.push(warning) });
  return [
    records.map(({ id, description, residues, quality }) => [id, description, residues, quality?.join()]),
    warnings.map(({ line }) => line),
  ];
}

test('reads a table as a spreadsheet saves it', () => {
  expect(reading('Name\tSequence (5-3)\t\r\n"p1 ""long"""\t"ACG TTA"\t\r\n\t\t\r\nempty\t\r\n')).toEqual([
    [
      ['p1', '"long"', 'ACGTTA', undefined],
      ['empty', '', '', undefined],
    ],
    [1],
  ]);
});

test('reads a third column as scores', () => {
  expect(reading('r1 lane 2\tACG\t"I"\n')).toEqual([[['r1', 'lane 2', 'ACG', '1,40,1']], []]);
});

test.each([
  ['a\tAC\nb,ACGT\n', 'syntax'],
  ['a\tAC\nb\t12\n', 'invalid-residue'],
  ['a\tAC\nb\tACGT\tnote to self\n', 'syntax'],
])('refuses %j', (text, code) => expect(() => reading(text)).toThrow(expect.objectContaining({ code, line: 2 })));

test('takes no table of words for proteins', () => {
  expect(() => parse('apple\tgreen\nlemon\tyellow\n', { formats: [fasta, raw, tab] })).toThrow('no known format');
});

test('writes only the id, and says what a reader should know', () => {
  const codes: string[] = [];
  const records = [new SeqRecord({ id: 'a\tb', description: 'c', residues: '-AC' })];
  expect(stringify(records, { format: tab, onWarning: ({ code }) => codes.push(code) })).toBe('a_b\t-AC\n');
  expect(codes).toEqual(['data-loss', 'suspicious', 'data-loss']);
});
