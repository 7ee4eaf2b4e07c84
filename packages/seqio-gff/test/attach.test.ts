import { parse, type SeqError, SeqRecord } from '@seq/core';
import { expect, test } from 'vitest';
import { type AttachOptions, attachSequences, tbl } from '../src/index.js';
import { file, PROKKA, readGff } from './support.js';

const sequence = (id: string, residues: string, description = '') => new SeqRecord({ id, residues, description });
const { records } = readGff(file('##sequence-region a 1 4', 'a|.|gene|1|2|.|+|.|.', 'b|.|gene|1|3|.|+|.|.'));

async function attach(annotated: SeqRecord[], sequences: SeqRecord[], options: AttachOptions = { strict: true }) {
  const all: SeqRecord[] = [];
  for await (const record of attachSequences(annotated, sequences, options)) all.push(record);
  return all;
}

test('sequences are found in any order, and those with no features follow', async () => {
  const all = await attach(records, [
    sequence('x', 'G'),
    sequence('b', 'TTTTT', 'second'),
    sequence('a', 'ACGT'),
    sequence('y', 'C'),
  ]);
  expect(
    all.map(({ id, residues, alphabet, description, features }) => [id, residues, alphabet, description, features.length].join()),
  ).toEqual(['a,ACGT,dna,,1', 'b,TTTTT,dna,second,1', 'x,G,dna,,0', 'y,C,dna,,0']);
});

test("NCBI's database tags and topology modifier are understood", async () => {
  const [record] = await attach(parse('>Feature ref|XX_1.1|\n1\t2\tgene\n', { format: tbl }), [
    sequence('XX_1.1', 'ACGT', '[topology=circular]'),
  ]);
  expect(record).toMatchObject({ residues: 'ACGT', circular: true });
});

test('a sequence that is missing, too short or longer than stated is reported', async () => {
  await expect(attach(records, [sequence('chr_a', 'ACGT')])).rejects.toMatchObject({
    code: 'missing-data',
    record: 'a',
    reason: expect.stringContaining('"chr_a"'),
  });
  await expect(attach(records, [sequence('a', 'ACGTA')])).rejects.toMatchObject({ code: 'length-mismatch' });
  const errors: SeqError[] = [];
  const all = await attach(records, [sequence('a', 'ACGT'), sequence('b', 'AC')], { onInvalid: (error) => errors.push(error) });
  expect([all.length, errors.map(({ code, record }) => [code, record])]).toEqual([1, [['length-mismatch', 'b']]]);
});

test('a record keeps residues of its own', async () => {
  const own = readGff(PROKKA).records;
  expect(await attach(own, [sequence('other', 'ACGT')])).toEqual(own);
  await expect(attach(own, [sequence('c2', 'TTTT')])).rejects.toMatchObject({ code: 'suspicious', record: 'c2' });
});

test('an id that differs only by a version matches with a warning, and a numbered scaffold does not', async () => {
  const annotated = (id: string) => readGff(file(`${id}|.|gene|1|2|.|+|.|.`)).records;
  const codes: string[] = [];
  const [record] = await attach(annotated('AB000001.1'), [sequence('AB000001', 'AC')], {
    onWarning: ({ code }) => codes.push(code),
  });
  expect([record!.residues, codes]).toEqual(['AC', ['repaired']]);
  await expect(attach(annotated('scaffold.1'), [sequence('scaffold.2', 'AC')], {})).rejects.toMatchObject({
    code: 'missing-data',
  });
  await expect(attach(annotated('X'), [sequence('X.1', 'AC'), sequence('X.2', 'AC')], {})).rejects.toMatchObject({
    code: 'missing-data',
  });
});
