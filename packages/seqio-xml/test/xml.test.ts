import { Feature, parse, SeqRecord, stringify } from '@seq/core';
import { formats } from '@seq/seqio';
import { formatSuite } from '@seq/testkit';
import { describe, expect, test } from 'vitest';
import { bsml, game } from '../src/index.js';
import { BSML, GAME } from './samples.js';

const checks = [
  ...formatSuite(game, { rivals: formats, samples: { 'gene.xml': GAME } }),
  ...formatSuite(bsml, { rivals: formats, samples: { 'plasmid.xml': BSML } }),
];
for (const { name, run } of checks) test(name, run);

const LOCATIONS = [
  '1..9',
  '4',
  '4..4',
  'complement(4)',
  '<1..>9',
  'complement(<2..5)',
  'join(10..12,1..3)',
  'complement(join(1..2,5..7))',
  'join(complement(7..9),1..2)',
  'order(1..2,4..5)',
  '3^4',
  'J00194.1:1..9',
  'join(1..2,J00194.1:1..9)',
  '(2.4)..9',
];
const qualifiers = [
  ['gene', '<a href="x">&amp;]]>'],
  ['pseudo', null],
  ['note', ''],
  ['note', ' two\n\tlines '],
  ['note', ''],
] as const;
const rich = new SeqRecord({
  id: '1 <odd> name',
  description: 'a "made-up" record',
  accession: 'X1',
  primaryId: '77',
  circular: true,
  residues: 'acgtacgtacgt',
  features: LOCATIONS.map(
    (location, index) =>
      new Feature({ type: ['CDS', 'exon', 'gene', 'start_codon', 'DOMAIN'][index % 5]!, location, qualifiers }),
  ),
  annotations: {
    version: 2,
    organism: 'None',
    taxonomy: ['a', 'b'],
    keywords: ['k', 'l'],
    comments: ['one\ntwo'],
    crossReferences: [{ database: 'GO', id: 'GO:1', details: ['x'] }],
    other: [['lab', 'none']],
  },
});

describe.each([
  { format: game, sample: GAME },
  { format: bsml, sample: BSML },
])('$format.name', ({ format, sample }) => {
  const failure = (code: string, more = {}) => expect.objectContaining({ code, ...more });

  test('every kind of location and qualifier comes back, also in records that share a name', () => {
    const records = [
      rich,
      rich.with({ features: rich.features.slice(3) }),
      new SeqRecord({ id: 'far', residues: '', length: 90 }),
    ];
    expect(parse(stringify(records, { format, strict: true }), { format, strict: true })).toEqual(records);
  });

  test('no records make a document that is still well-formed', () => {
    expect(parse(stringify([], { format }), { format })).toEqual([]);
  });

  test('a character that XML forbids is replaced, with a warning', () => {
    const codes: string[] = [];
    const text = stringify([new SeqRecord({ id: 'a\x1b', residues: 'A' })], {
      format,
      onWarning: ({ code }) => codes.push(code),
    });
    expect([parse(text, { format })[0]!.id, codes]).toEqual(['a\ufffd', ['data-loss']]);
  });

  test.each(['SYSTEM "package.json"', '"expanded"'])('an entity declared as %s is never used', (definition) => {
    const root = format === game ? 'game' : 'Bsml';
    const text = `<!DOCTYPE ${root} [<!ENTITY e ${definition}>]>\n<${root}>&e;</${root}>\n`;
    expect(() => parse(text, { format })).toThrow(failure('syntax', { line: 2, reason: expect.stringContaining('DTD') }));
  });

  test('a cut, a wrong root and deep nesting are refused', () => {
    expect(() => parse(sample.slice(0, -9), { format })).toThrow(failure('truncated'));
    expect(() => parse('<html/>', { format })).toThrow(failure('syntax', { line: 1 }));
    expect(() => parse(sample, { format, limits: { maxNesting: 3 } })).toThrow(failure('limit-exceeded'));
  });

  test('blank lines before the declaration do no harm', () => {
    expect(parse(`\n  ${sample}`, { formats })).toEqual(parse(sample, { format }));
  });
});

test('BSML keeps references, and GAME says that it does not', () => {
  const references = [
    {
      number: 1,
      ranges: [[1, 12] as const],
      consortium: 'Example data',
      title: 'T',
      journal: 'J',
      crossReferences: [{ database: 'PUBMED', id: '1' }],
    },
  ];
  const record = rich.with({ annotations: { references } });
  expect(parse(stringify([record], { format: bsml }), { format: bsml })).toEqual([record]);
  expect(() => stringify([record], { format: game, strict: true })).toThrow(/references/);
});
