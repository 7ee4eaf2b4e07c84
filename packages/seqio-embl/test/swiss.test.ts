import { readFileSync } from 'node:fs';
import { formatLocation, parse, type SeqRecord, stringify } from '@seq/core';
import { embl, swiss } from '@seq/seqio-embl';
import { formatSuite } from '@seq/testkit';
import { expect, test } from 'vitest';

const ENTRY = readFileSync(new URL('../../../examples/protein.swiss', import.meta.url), 'utf8');
const load = (text: string) => parse(text, { format: swiss, strict: true })[0]!;
const save = (record: SeqRecord, formatOptions = {}) => stringify(record, { format: swiss, formatOptions });
const withTable = (table: string) => ENTRY.replace(/(^FT.*\n)+/m, table);
const facts = ({ features }: SeqRecord) => features.map((f) => [formatLocation(f.location), Object.fromEntries(f.qualifiers)]);

for (const { name, run } of formatSuite(swiss, { samples: { 'one.swiss': ENTRY }, rivals: [embl], mutations: 150 }))
  test(name, run, 60_000);

test('names, genes, comments and evidence are typed, and come back line for line', () => {
  const text = ENTRY.replace('RN   [1]', 'RN   [1] {ECO:0000305}');
  const record = load(text);
  expect(record.description).toBe('Made-up replication protein');
  expect(record.annotations).toMatchObject({
    keywords: ['Signal'],
    references: [{ number: 1, evidence: ['ECO:0000305'] }],
    comments: ['CAUTION: This entry is made up, for trying out sequence tools. It describes no real protein.'],
    protein: { genes: [[{ value: 'repC' }, { kind: 'Synonyms', value: 'rep1' }, { value: 'rep2' }]] },
  });
  expect(save(record)).toBe(text);
  expect(save(record.with({ description: 'Renamed' }))).toContain('DE   RecName: Full=Renamed;\nDE            Short=RepC;');
});

test('the current layout has isoform and uncertain positions, and any qualifier', () => {
  const text = withTable('FT   BINDING         X0X001-2:5\nFT                   /ligand="ATP"\nFT   CHAIN           ?..?40\n');
  expect(facts(load(text))).toEqual([
    ['X0X001-2:5', { ligand: 'ATP' }],
    ['?..?40', {}],
  ]);
  expect(save(load(text))).toBe(text);
});

test('the old layout gives the same qualifiers, and can be written as either', () => {
  const text = withTable(`FT   VAR_SEQ      <1     45       ${'A'.repeat(41)}
FT                                AAAA -> M (in isoform 2). {ECO:0000305}.
FT                                /FTId=VSP_000000.
`);
  const expected = [['<1..45', { note: `${'A'.repeat(45)} -> M (in isoform 2)`, evidence: 'ECO:0000305', id: 'VSP_000000' }]];
  expect(facts(load(text))).toEqual(expected);
  expect(save(load(text))).toBe(text);
  const current = save(load(text), { featureLayout: 'current' });
  expect(current).toContain('FT   VAR_SEQ         <1..45');
  expect(facts(load(current))).toEqual(expected);
});

test('a wrong CRC64 is reported', () => {
  expect(() => load(ENTRY.replace('MKTLL', 'MKTLV'))).toThrow(expect.objectContaining({ code: 'checksum-mismatch' }));
});

test('no-break spaces in a comment are only part of its text', () => {
  const record = load(ENTRY.replace(/(?<=^CC {3}-!-).*/m, (line) => line.replaceAll(' ', '\xa0')));
  const plain = ({ annotations }: SeqRecord) => annotations.comments!.map((comment) => comment.replaceAll('\xa0', ' '));
  expect(plain(record)).toEqual(plain(load(ENTRY)));
  expect(load(save(record)).annotations.comments).toEqual(record.annotations.comments);
});
