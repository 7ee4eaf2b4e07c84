import { parse, stringify } from '@seq/core';
import { formatSuite } from '@seq/testkit';
import { expect, test } from 'vitest';
import { bed, featureTsv, gff3, gtf, tbl } from '../src/index.js';
import { ENSEMBL, file, readGff, recordWith, summary } from './support.js';

const tabbed = (...lines: string[]) => `${lines.join('\n').replaceAll('|', '\t')}\n`;
const read = (text: string) => parse(text, { format: bed });
const GENES = tabbed('track name=x', 'c|9|90|t1|0|-|19|70|0|2|21,30,|0,51,', 'c|9|90|t1|5|+|90|90|1,2,3|1|81,|0,');

for (const { name, run } of formatSuite(bed, { samples: { GENES }, rivals: [gff3, tbl], mutations: 100 })) test(name, run);

test('blocks are exons, and the thick part is the CDS', () => {
  expect(summary(read(GENES)[0]!)).toEqual([
    'mRNA complement(join(10..30,61..90))',
    'CDS complement(join(20..30,61..70))',
    'misc_RNA 10..90',
  ]);
});

test.each([
  GENES,
  tabbed('c|0|5', 'c|7|7'),
  tabbed('c|0|5|a b'),
  tabbed('c|0|5|.|900|.'),
  tabbed('c|0|9|a|0|.|0|9|255,0,0', 'c|0|9|a|0|+|2|5|0'),
  tabbed('c|100|200|peak|0|.|5.5|-1|3.2|50'),
])('%j is written back as it was', (text) => expect(stringify(read(text), { format: bed, strict: true })).toBe(text));

test('spaces, a heading and interleaved sequences are read', () => {
  expect(read('chrom start end\na 0 1\nb 4 9\na 2 2\n').map(summary)).toEqual([
    ['misc_feature 1', 'misc_feature 2^3'],
    ['misc_feature 5..9'],
  ]);
});

test.each([
  ['c|5', /3 columns/],
  ['c|5|4', /from 5 up in column 3/],
  ['c|0|9|a|0|+|0|9|0|2|3,|0,6', /2 blocks/],
  ['c|0|9|a|0|+|0|9|0|2|3,2|0,6', /start to its end/],
])('%s is refused', (line, reason) => {
  expect(() => read(tabbed('c|0|1', line))).toThrow(expect.objectContaining({ line: 2, reason: expect.stringMatching(reason) }));
});

test('a transcript is one line, and a feature over the origin is two', () => {
  expect(stringify(readGff(ENSEMBL).records, { format: bed })).toContain(
    tabbed('1|9|300|T1|0|-|50|299|0|2|91,101,|0,190,', '1|399|450|transcript:T2|0|+|399|399|0|1|51,|0,'),
  );
  const record = recordWith([{ type: 'rep_origin', location: 'join(91..100,1..5)' }], { circular: true });
  expect(stringify([record], { format: bed, formatOptions: { columns: 4 } })).toBe(
    tabbed('c|90|100|rep_origin', 'c|0|5|rep_origin'),
  );
});

test('a list of features has the chosen qualifiers, and no formulas', () => {
  const qualifiers = [
    ['note', '=1+1'],
    ['note', 'a\tb'],
    ['pseudo', null],
  ] as const;
  const record = recordWith([
    { type: 'CDS', location: 'complement(join(1..3,7..9))', qualifiers },
    { type: 'gene', location: '1..9' },
  ]);
  expect(stringify([record], { format: featureTsv, formatOptions: { qualifiers: 'note,pseudo,gene', types: 'cds' } })).toBe(
    "record\ttype\tstart\tend\tstrand\tlength\tlocation\tnote\tpseudo\tgene\nc\tCDS\t1\t9\t-\t6\tcomplement(join(1..3,7..9))\t'=1+1 | a b\ttrue\t\n",
  );
});

test('the codon lines of a CDS that has no RNA are no lines of their own', () => {
  const ids = 'gene_id "g"; transcript_id "t";';
  const text = tabbed(`c|x|CDS|1|9|.|+|0|${ids}`, `c|x|start_codon|1|3|.|+|0|${ids}`, `c|x|stop_codon|10|12|.|+|0|${ids}`);
  expect(stringify(parse(text, { format: gtf }), { format: bed })).toBe(tabbed('c|0|12|t|0|+|0|12|0|1|12,|0,'));
});

test('isoforms are named by their own IDs', () => {
  const text = file('c|.|gene|1|9|.|+|.|ID=g', 'c|.|mRNA|1|9|.|+|.|ID=a;Parent=g', 'c|.|mRNA|1|9|.|+|.|ID=b;Parent=g');
  expect(stringify(readGff(text).records, { format: bed, formatOptions: { columns: 4 } })).toBe(tabbed('c|0|9|a', 'c|0|9|b'));
});

test.each([
  ['join(1..9,21..29)', 'join(4..9,21..26)', false],
  [undefined, 'join(4..9,11..16)', false],
  ['1..29', 'join(4..9,11..16)', true],
  [undefined, 'join(4..9,9..14)', true],
])('the mRNA %s with the CDS %s warns that its protein changes: %s', (rna, cds, expected) => {
  const qualifiers = [['gene', 'g']] as const;
  const record = recordWith([
    ...(rna ? [{ type: 'mRNA', location: rna, qualifiers }] : []),
    { type: 'CDS', location: cds, qualifiers },
  ]);
  const messages: string[] = [];
  stringify([record], { format: bed, onWarning: ({ message }) => messages.push(message) });
  expect(messages.some((message) => message.includes('its protein changes'))).toBe(expected);
});
