import { parse, type SeqError, SeqRecord, stringify } from '@seq/core';
import { embl, swiss } from '@seq/seqio-embl';
import { formatSuite } from '@seq/testkit';
import { expect, test } from 'vitest';

const RESIDUES = `SQ   Sequence 12 BP; 3 A; 3 C; 3 G; 2 T; 1 other;\n${'     aaacccgggt tn'.padEnd(78)}12\n//\n`;
const ENTRY = `ID   EX000002; SV 2; circular; genomic DNA; STD; PRO; 12 BP.
XX
AC   EX000002; EX000003;
XX
PR   Project:PRJEB0;
XX
DT   01-FEB-2020 (Rel. 1, Created)
DT   02-FEB-2020 (Rel. 2, Last updated, Version 2)
XX
DE   A made-up
DE   record
XX
OS   synthetic construct (made up)
OC   other sequences; artificial sequences.
XX
RN   [1]
RP   1-12
RX   PUBMED; 1.
RG   Example data
RT   ;
RL   Submitted (01-FEB-2020) to the INSDC.
RL   Nowhere
XX
CC   A comment before the links.
XX
DR   RFAM; RF00000; example.
XX
FH   Key             Location/Qualifiers
FH
FT   gene            complement(1..9)
FT                   /note="broken
FT                   early"
XX
${RESIDUES}`;

function load(text: string) {
  const warnings: SeqError[] = [];
  const [record] = parse(text, { format: embl, onWarning: (warning) => warnings.push(warning) });
  return { record: record!, codes: warnings.map(({ code }) => code) };
}
const rewrite = (text: string) => stringify(load(text).record, { format: embl });

for (const { name, run } of formatSuite(embl, { samples: { 'one.embl': ENTRY }, rivals: [swiss], mutations: 150 }))
  test(name, run, 60_000);

test('an entry is typed, and comes back line for line', () => {
  expect(load(ENTRY).record.annotations).toMatchObject({
    date: '02-FEB-2020',
    organism: 'synthetic construct',
    references: [{ title: 'Direct Submission', journal: 'Submitted (01-FEB-2020) Nowhere' }],
    crossReferences: [{ database: 'BioProject' }, { database: 'RFAM', id: 'RF00000', details: ['example'] }],
  });
  expect(rewrite(ENTRY)).toBe(ENTRY);
});

test.each([
  ['OLD1       standard; circular DNA; PRO; 12 BP.', { id: 'OLD1', circular: true, annotations: { division: 'PRO' } }],
  ['HLA00000; SV 1; standard; DNA; HUM; 12 BP.', { id: 'HLA00000', annotations: { version: 1, moleculeType: 'DNA' } }],
])('the ID line "%s" is read and kept', (line, fields) => {
  const text = `ID   ${line}\nXX\n${RESIDUES}`;
  expect(load(text).record).toMatchObject(fields);
  expect(rewrite(text)).toBe(text);
});

test('invalid dialects are read with warnings, and XX always comes before SQ', () => {
  const text = `ID   R1 repbase; DNA; ANG; 12 BP.\nDR   [1] (Consensus)\nFT   CDS             1..9\nFT                   /gene= "a"\n${RESIDUES}`;
  const { record, codes } = load(text);
  expect([record.features[0]!.get('gene'), codes]).toEqual(['a', ['suspicious', 'repaired']]);
  expect(rewrite(text)).toMatch(/DR {3}\[1\] \(Consensus\)\n[^]*\nXX\nSQ/);
});

test('the bases of a long sequence are counted', () => {
  const record = load(ENTRY).record.with({ residues: `${'t'.repeat(70_001)}${'ACgN-'.repeat(999)}` });
  expect(stringify(record, { format: embl })).toContain('74996 BP; 999 A; 999 C; 999 G; 70001 T; 1998 other;');
});

test('CO lines are kept with or without residues', () => {
  const contig = 'ID   C1; SV 1; linear; genomic DNA; CON; PRO; 12 BP.\nXX\nCO   join(EX000009.1:1..12)\n';
  expect(load(`${contig}//\n`)).toMatchObject({ record: { length: 12, residues: '' }, codes: [] });
  for (const text of [`${contig}//\n`, `${contig}XX\n${RESIDUES}`]) expect(rewrite(text)).toBe(text);
});

test('an entry that ends in its table is an error', () => {
  expect(() => load(ENTRY.slice(0, ENTRY.indexOf('early')))).toThrow(expect.objectContaining({ code: 'truncated', line: 32 }));
});

test('a line that has lost its code is kept, with a warning', () => {
  const warnings: SeqError[] = [];
  const text = ENTRY.replace('XX\n', 'XX\nstray words\nand more\nXX\n');
  const [record] = parse(text, { format: embl, onWarning: (warning) => warnings.push(warning) });
  expect(record!.annotations.comments![0]).toBe('stray words\nand more');
  expect(warnings).toMatchObject([
    { code: 'suspicious', line: 3 },
    { code: 'suspicious', line: 4 },
  ]);
});

test.each([
  ['EX1', 'ID   EX1;'],
  [undefined, 'ID   NAME;'],
  ['urn.local...1', 'ID   NAME;'],
])('with the accession %s the file starts "%s", and the name is not lost', (accession, start) => {
  const annotations = { comments: ['A comment.'] };
  const text = stringify(new SeqRecord({ id: 'NAME', accession, residues: 'acgt', annotations }), { format: embl, strict: true });
  expect(text.slice(0, start.length)).toBe(start);
  expect(load(text).record).toMatchObject({ id: 'NAME', annotations });
  for (const copy of [text, text.replace('KW   .\nXX\n', '')]) expect(rewrite(copy)).toBe(copy);
});

test('an EMBL file whose ID line has another name keeps it', () => {
  const usual = stringify(new SeqRecord({ id: 'EX1', accession: 'EX1', residues: 'acgt' }), { format: embl });
  for (const text of [usual, ENTRY].map((entry) => entry.replace(/EX\d+/, 'NAME'))) expect(rewrite(text)).toBe(text);
});

test('text between records is not blamed on the next record', () => {
  const options = { format: embl, strict: true, onInvalid: () => {} };
  expect(() => parse(`${ENTRY}stray words\n${ENTRY}`, options)).toThrow(/in no record/);
});
