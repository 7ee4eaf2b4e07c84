import { type FeatureFields, parse, type SeqError, stringify } from '@seq/core';
import { formatSuite } from '@seq/testkit';
import { expect, test } from 'vitest';
import { gff3, tbl } from '../src/index.js';
import { facts, recordWith, summary } from './support.js';

const table = (...lines: string[]) => `${lines.join('\n').replaceAll('|', '\t')}\n`;
const SAMPLE = table(
  '>Feature one name',
  '1|90|REFERENCE',
  '|||PubMed|1',
  '<1|50|gene',
  '|||gene|abc',
  '<1|20|CDS',
  '31|50',
  '|||product|an example',
  '|||pseudo',
  '[offset=100]',
  '<90|61|tRNA',
  '40|>11',
  '5^|6|variation',
  '>Feature two',
);
const read = (text: string) => parse(text, { format: tbl });

for (const { name, run } of formatSuite(tbl, { samples: { SAMPLE }, rivals: [gff3] })) test(name, run, 60_000);

test('intervals, strands, open ends, offsets, references and the names of the gene around', () => {
  const [one, two] = read(SAMPLE);
  expect(summary(one!)).toEqual([
    'gene <1..50',
    'CDS join(<1..20,31..50)',
    'tRNA complement(join(<111..140,161..>190))',
    'variation 105^106',
  ]);
  expect(one!.features[1]!.qualifiers).toEqual([
    ['gene', 'abc'],
    ['product', 'an example'],
    ['pseudo', null],
  ]);
  expect(one!.annotations.references).toEqual([
    { number: 1, ranges: [[1, 90]], crossReferences: [{ database: 'PubMed', id: '1' }] },
  ]);
  expect([one!.length, two!.id]).toEqual([190, 'two']);
});

test('a table with spaces for tabs, or with the empty cells of a spreadsheet, reads the same', () => {
  expect(read(SAMPLE.replaceAll('\t', '    '))).toEqual(read(SAMPLE));
  expect(read(SAMPLE.replaceAll('\n', '\t\t\n'))).toEqual(read(SAMPLE));
});

test('features come back with their locations and qualifiers', () => {
  const locations = [
    '5',
    'complement(5)',
    'join(complement(5),9..12)',
    'complement(join(5,9..12))',
    'order(1..3,7..9)',
    'complement(7^8)',
    'join(91..100,1..>5)',
  ];
  const features: FeatureFields[] = [
    {
      type: 'gene',
      location: '1..100',
      qualifiers: [
        ['gene', 'g'],
        ['note', ''],
        ['note', '"quoted"'],
        ['order', null],
      ],
    },
    ...locations.map((location) => ({ type: 'CDS', location })),
  ];
  const record = recordWith(features, { residues: '', length: 100 });
  expect(facts(read(stringify([record], { format: tbl, strict: true }))[0]!)).toEqual(facts(record));
});

test.each([
  [{ type: 'CDS', location: 'join(X1.1:1..9,1..9)' }, /other records/],
  [{ type: 'CDS', location: '(1.3)..9' }, /uncertain/],
  [{ type: 'CDS', location: 'X1.1:1..9' }, /no place/],
  [{ type: 'a b', location: '1..9' }, /white space/],
  [{ type: 'CDS', location: '1..9', qualifiers: [['note', 'a\n>Feature b']] }, /line break/],
] as [FeatureFields, RegExp][])('what a table cannot hold is reported: %j', (feature, reason) => {
  const reasons: string[] = [];
  const text = stringify([recordWith([feature], { residues: '' })], {
    format: tbl,
    onWarning: (warning) => reasons.push(warning.reason),
  });
  expect([reasons, read(text).length]).toEqual([[expect.stringMatching(reason)], 1]);
});

test.each([
  [table('1|9|gene'), 1, /">Feature"/],
  [table('>Feature'), 1, /the id/],
  [table('>Feature a', '|||note|x'), 2, /a feature before/],
  [table('>Feature a', '1|9'), 2, /feature key/],
  [table('>Feature a', '1|x|gene'), 2, /column 2/],
  [table('>Feature a', '0|9|gene'), 2, /column 1/],
  [table('>Feature a', '[shift=3]'), 2, /offset/],
])('bad input %j', (text, line, reason) => {
  expect(() => read(text)).toThrow(expect.objectContaining({ code: 'syntax', line, reason: expect.stringMatching(reason) }));
  const errors: SeqError[] = [];
  expect(parse(`${text}>Feature next\n`, { format: tbl, onInvalid: (error) => errors.push(error) }).map(({ id }) => id)).toEqual([
    'next',
  ]);
  expect(errors).toHaveLength(1);
});

test('a FASTA record named Feature is not claimed', () => {
  const text = '>Feature one\nACGT\n';
  expect(tbl.detect!({ text, bytes: new TextEncoder().encode(text), complete: true })).toBe('possible');
});

test('tagged accessions are read as a flat file spells them, and written back with their tags', () => {
  const text = '>Feature ref|NC_000001.1|\n1\t9\tCDS\n\t\t\tprotein_id\tref|YP_000002.1|\n\t\t\ttranscript_id\tgnl|lab|t1\n';
  const [record] = read(text);
  expect(record!.id).toBe('NC_000001.1');
  expect(record!.features[0]!.qualifiers).toEqual([
    ['protein_id', 'YP_000002.1'],
    ['transcript_id', 'gnl|lab|t1'],
  ]);
  expect(stringify([record!], { format: tbl })).toBe(text);
  expect(stringify([record!.with({ id: 'other' })], { format: tbl })).toMatch(/^>Feature other\n/);
});

test('notes to the submitter become a comment, and other prose is refused', () => {
  const notes = 'Additional note(s) to submitter:\nERROR: EXAMPLE: made up [1..9]';
  const [one, two] = read(table('>Feature one', '1|9|gene', '', notes, '>Feature two', '2|8|gene'));
  expect([one!.annotations.comments, summary(one!), summary(two!)]).toEqual([[notes], ['gene 1..9'], ['gene 2..8']]);
  expect(() => read(table('>Feature one', '1|9|gene', 'ERROR: alone'))).toThrow(/expected a position/);
});

test('a gene of several parts names only what lies in them, on their strand', () => {
  const lines = [
    '61|90|gene',
    '1|30',
    '5|9',
    '|||locus_tag|t',
    '|||gene|g',
    '|||gene|h',
    '20|25|exon',
    '25|40|exon',
    '25|20|exon',
  ];
  const [record] = read(table('>Feature one', ...lines));
  expect(record!.features.slice(1).map(({ qualifiers }) => qualifiers.join(' '))).toEqual(['locus_tag,t gene,g', '', '']);
});

test("a table from GFF3 has only NCBI's qualifiers, unless all are asked for", () => {
  const lines = ['c|.|mRNA|1|9|.|+|.|ID=t;product=p;level=2', 'c|.|CDS|1|9|.|+|0|Parent=t', 'c|.|start_codon|1|3|.|+|0|Parent=t'];
  const records = parse(table('##gff-version 3', ...lines), { format: gff3 });
  expect(stringify(records, { format: tbl })).toBe(table('>Feature c', '1|9|mRNA', '|||product|p', '1|9|CDS', '|||product|p'));
  expect(stringify(records, { format: tbl, formatOptions: { qualifiers: 'all' } })).toContain('level\t2');
});

const tableOf = (...lines: string[]) => stringify(parse(table('##gff-version 3', ...lines), { format: gff3 }), { format: tbl });

test('a genetic code goes into a table only if the file states it', () => {
  expect(tableOf('c|Prodigal|CDS|1|9|.|+|0|ID=a', 'c|Prodigal|CDS|11|19|.|+|0|ID=b;transl_table=4')).toBe(
    table('>Feature c', '1|9|CDS', '11|19|CDS', '|||transl_table|4'),
  );
});

test('a gene_id becomes a locus_tag only for a gene that no symbol tells apart', () => {
  const text = tableOf(
    'c|.|gene|1|9|.|+|.|ID=g1;Name=abc;gene_id=G1',
    'c|.|mRNA|1|9|.|+|.|Parent=g1',
    'c|.|gene|11|19|.|+|.|gene_id=G2',
    'c|.|gene|21|29|.|+|.|Name=Y_RNA;gene_id=G3',
    'c|.|gene|31|39|.|+|.|Name=Y_RNA;gene_id=G4',
    'c|.|gene|41|49|.|+|.|gene_id=stated;gene=def;locus_tag=stated',
  );
  expect(text.match(/(?<=locus_tag\t).*/g)).toEqual(['G2', 'G3', 'G4', 'stated']);
});

test('a regulatory feature of no class gets the note that NCBI requires', () => {
  expect(tableOf('c|.|regulatory_region|1|9|.|+|.|ID=r')).toContain('regulatory_class\tother\n\t\t\tnote\tregulatory_region\n');
});

test.each([
  ['', true],
  [';product=p', false],
  [';pseudo=true', false],
])('a CDS with ID=a%s warns that NCBI requires a product: %s', (more, expected) => {
  const codes: string[] = [];
  const records = parse(table('##gff-version 3', `c|.|CDS|1|9|.|+|0|ID=a${more}`), { format: gff3 });
  stringify(records, { format: tbl, onWarning: ({ code }) => codes.push(code) });
  expect(codes.includes('missing-data')).toBe(expected);
});
