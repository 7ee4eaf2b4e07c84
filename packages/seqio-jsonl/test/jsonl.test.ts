import { Feature, parse, recordFromJSON, type SeqError, SeqRecord, stringify } from '@seq/core';
import { formatSuite } from '@seq/testkit';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { jsonl } from '../src/index.js';
import { publishedSchema } from '../src/schema/published.js';

const format = jsonl;
const record = new SeqRecord({
  id: 'p1',
  description: 'made up',
  accession: 'X1',
  circular: true,
  residues: 'ACGTacgt',
  quality: [1, 2, 3, 4, 5, 6, 7, 8],
  annotations: { version: 2, keywords: ['example'], references: [{ title: 'Direct Submission', ranges: [[1, 8]] }] },
  features: [
    new Feature({
      type: 'CDS',
      location: 'complement(join(<1..2,5..8))',
      qualifiers: [
        ['pseudo', null],
        ['note', ''],
        ['note', '0'],
      ],
    }),
  ],
});
const text = stringify(record, { format });
const followsSchema = new Ajv2020({ allowUnionTypes: true }).compile(publishedSchema);

for (const { name, run } of formatSuite(jsonl, { samples: { whole: `${text}\n{"id":"least","residues":"MKV"}\n` } }))
  test(name, run);

test('holds the whole record, in the published schema', () => {
  expect(parse(text, { format })).toEqual([record]);
  expect(followsSchema(JSON.parse(text))).toBe(true);
  expect(JSON.parse(text).features[0]).toEqual({
    type: 'CDS',
    location: 'complement(join(<1..2,5..8))',
    qualifiers: record.features[0]!.qualifiers,
  });
});

test('a record survives a trip to a worker', () => {
  expect(recordFromJSON(structuredClone(record))).toEqual(record);
});

test('always writes circular and the length', () => {
  expect(JSON.parse(stringify(new SeqRecord({ residues: '', length: 9 }), { format }))).toMatchObject({
    circular: false,
    length: 9,
    residues: '',
  });
});

test.each([
  [{ residues: undefined }, 'expected the key "residues"'],
  [{ circular: 'yes' }, 'circular: expected boolean, found "yes"'],
  [{ quality: [1, 300] }, 'quality[1]: expected a number from 0 to 255, found 300'],
  [{ features: [{ type: 'CDS', location: '1', qualifiers: [['a']] }] }, 'features[0].qualifiers[0]: expected 2 items, found 1'],
  [{ annotations: { keywords: 'a' } }, 'annotations.keywords: expected array, found "a"'],
  [{ formatVersion: 2 }, 'formatVersion: expected 1, found 2'],
])('refuses %j, as the schema does', (change, reason) => {
  const line = JSON.stringify({ id: 'a', residues: 'AC', ...change });
  expect(() => parse(`\n${line}`, { format })).toThrow(expect.objectContaining({ line: 2, record: 'a', reason }));
  expect(followsSchema(JSON.parse(line))).toBe(false);
});

test('warns once of a key that it does not know', () => {
  const warnings: SeqError[] = [];
  parse('{"id":"a","residues":"","colour":1}\n'.repeat(2), { format, onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toMatchObject([{ code: 'data-loss', line: 1 }]);
});

test("uses the caller's location parser", () => {
  const line = '{"id":"a","residues":"ACGT","features":[{"type":"gene","location":"2-3"}]}';
  const [{ features }] = parse(line, {
    format,
    parseLocation: (text) => ({ kind: 'range', start: +text[0]!, end: +text[2]! }),
  }) as [SeqRecord];
  expect(features[0]!.parts).toMatchObject([{ start: 2, end: 3 }]);
});

test('takes null for a missing value', () => {
  expect(parse('{"id":"a","residues":"AC","description":null,"quality":null}', { format })).toEqual([
    new SeqRecord({ id: 'a', residues: 'AC' }),
  ]);
});
