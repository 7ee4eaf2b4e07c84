import { parse, SeqRecord } from '@seq/core';
import { formats } from '@seq/seqio';
import { formatSuite } from '@seq/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ace, gcg, pir } from '../src/index.js';
import { ACE, GCG, PIR, writing } from './samples.js';

const checks = [
  ...formatSuite(pir, { rivals: formats, samples: { 'misnamed.fasta': PIR } }),
  ...formatSuite(gcg, { rivals: formats, samples: { marked: GCG, unmarked: GCG.replace(/!!.*\n/g, '') } }),
  ...formatSuite(ace, { rivals: formats, samples: { objects: ACE } }),
];
for (const { name, run } of checks) test(name, run);

const pieces = [
  '>P1;',
  '!!AA_SEQUENCE',
  ' ..',
  '..',
  '.',
  'Length: 3',
  'Check:7',
  'Type:P',
  '\n',
  '\r',
  '"',
  '\\',
  '//',
  ' ',
  'a',
  '*',
  'C;',
  '<',
];
const awkward = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(''));
const records = fc.record({
  id: awkward,
  description: awkward,
  alphabet: fc.constantFrom('dna', 'protein', 'unknown' as const),
  residues: fc.string({ unit: fc.constantFrom(...'ACgt*-~?') }),
  annotations: awkward.map((comment) => ({ comments: [comment] })),
});

test.each([pir, gcg, ace])('$name reads back the residues of whatever it writes', (format) => {
  fc.assert(
    fc.property(fc.array(records, { minLength: 1, maxLength: 3 }), (all) => {
      const { text } = writing(format, ...all.map((fields) => new SeqRecord(fields)));
      expect(parse(text, { format }).map(({ residues }) => residues)).toEqual(all.map(({ residues }) => residues));
    }),
    { numRuns: 1500 },
  );
});

test.each([pir, gcg, ace])('$name refuses a record without residues, and says what else it drops', (format) => {
  expect(() => writing(format, new SeqRecord({ id: 'a', residues: '', length: 9 }))).toThrow(/holds no residues/);
  const record = new SeqRecord({ id: 'a', residues: 'MKV', circular: true, annotations: { organism: 'none' } });
  expect(writing(format, record).warnings.sort()).toEqual(
    expect.arrayContaining([expect.stringContaining('circular'), expect.stringContaining('header annotations')]),
  );
});
