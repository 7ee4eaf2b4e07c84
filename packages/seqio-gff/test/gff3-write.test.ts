import { type FeatureFields, type SeqRecord, stringify } from '@seq/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gff3 } from '../src/index.js';
import { ENSEMBL, facts, NCBI, readGff, recordWith, summary } from './support.js';

const write = (...records: SeqRecord[]) => stringify(records, { format: gff3 });
const lines = (record: SeqRecord) =>
  write(record)
    .split('\n')
    .filter((line) => line.includes('\t'))
    .map((line) => line.split('\t').slice(2).join(' '));
const named = (type: string, location: string, ...more: [string, string | null][]): FeatureFields => ({
  type,
  location,
  qualifiers: [['gene', 'g'], ...more],
});

test('a spliced gene has parents, exons, phases and open ends', () => {
  const features = [
    named('gene', 'complement(1..>90)'),
    named('mRNA', 'complement(join(1..30,61..>90))'),
    named('CDS', 'complement(join(11..30,61..>90))', ['codon_start', '2'], ['note', 'a;b=c,d%']),
  ];
  expect(lines(recordWith(features))).toEqual([
    'gene 1 90 . - . ID=gene-g;Name=g;gene=g;end_range=90,.',
    'mRNA 1 90 . - . ID=mRNA-g;Parent=gene-g;Name=g;gene=g;end_range=90,.',
    'exon 61 90 . - . ID=mRNA-g.exon1;Parent=mRNA-g;derived=true;end_range=90,.',
    'exon 1 30 . - . ID=mRNA-g.exon2;Parent=mRNA-g;derived=true',
    'CDS 61 90 . - 1 ID=cds-g;Parent=mRNA-g;Name=g;gene=g;codon_start=2;Note=a%3Bb%3Dc%2Cd%25;end_range=90,.',
    'CDS 11 30 . - 1 ID=cds-g;Parent=mRNA-g;Name=g;gene=g;codon_start=2;Note=a%3Bb%3Dc%2Cd%25',
  ]);
});

test('each CDS goes under the isoform that it is spliced from, and a further one gets a placeholder', () => {
  const locations = [
    'mRNA join(1..10,31..40)',
    'mRNA join(1..10,51..60)',
    'CDS join(2..10,51..56)',
    'CDS join(2..10,31..36)',
    'CDS join(5..10,31..36)',
  ];
  const written = lines(recordWith(locations.map((text) => named(...(text.split(' ') as [string, string])))));
  expect([...new Set(written.filter((line) => line.startsWith('CDS')).map((line) => /ID=[^;]*;[^;]*/.exec(line)![0]))]).toEqual([
    'ID=cds-g;Parent=mRNA-g-2',
    'ID=cds-g-2;Parent=mRNA-g',
    'ID=cds-g-3;Parent=mRNA-g-3',
  ]);
});

test('a feature over the origin runs past the length of a circular landmark', () => {
  expect(lines(recordWith([{ type: 'rep_origin', location: 'join(91..100,1..5)' }], { circular: true }))).toEqual([
    'region 1 100 . + . ID=region-c;Is_circular=true;derived=true',
    'origin_of_replication 91 105 . + . ID=origin_of_replication-c',
  ]);
});

test('types are those of the Sequence Ontology', () => {
  const features = [
    named('regulatory', '1..9', ['regulatory_class', 'ribosome_binding_site']),
    named("5'UTR", '1..9'),
    named('gene', '1..9', ['pseudo', null]),
    named('my own', '1..9'),
  ];
  expect(lines(recordWith(features)).map((line) => line.split(' ')[0])).toEqual([
    'ribosome_entry_site',
    'five_prime_UTR',
    'pseudogene',
    'sequence_feature',
  ]);
});

test('any features come back in order, with their locations and qualifiers', () => {
  const position = fc.oneof(fc.integer({ min: 1, max: 110 }), fc.constantFrom(1, 100));
  const range = fc
    .tuple(position, position, fc.constantFrom('', '', '<'), fc.constantFrom('', '', '>'))
    .map(([a, b, open, close]) => `${open}${Math.min(a, b)}..${close}${Math.max(a, b)}`);
  const leaf = fc.oneof(
    { weight: 6, arbitrary: range },
    fc.constantFrom('5', '<5', '7^8', '100^1', '(3.5)..20', 'X1.1:5..9', '?..9'),
  );
  const flip = (inner: fc.Arbitrary<string>) =>
    fc.oneof(
      inner,
      inner.map((text) => `complement(${text})`),
    );
  const list = fc
    .tuple(fc.constantFrom('join', 'join', 'order'), fc.array(fc.oneof(leaf, flip(leaf)), { minLength: 2, maxLength: 4 }))
    .map(([kind, parts]) => `${kind}(${parts.join(',')})`);
  const name = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom(
      ...'gene note Note ID Parent Name Target pseudo part score codon_start EC_number derived gbkey qualifier_list Derives_from Is_circular'.split(
        ' ',
      ),
    ),
  );
  const value = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 3 }),
    fc.constantFrom(null, '', 'true', 'a', 'b', '2', ' x;=,&%41\t\n '),
  );
  const feature = fc.record({
    type: fc.constantFrom('gene', 'mRNA', 'CDS', 'exon', 'source', 'promoter', 'odd key', 'Src'),
    location: fc.oneof(flip(leaf), flip(list), fc.constantFrom('1..100', 'nonsense()')),
    qualifiers: fc.array(fc.tuple(name, value), { maxLength: 5 }),
  });
  fc.assert(
    fc.property(fc.array(feature, { maxLength: 6 }), fc.boolean(), (features, circular) => {
      const record = recordWith(features, { circular });
      const back = readGff(write(record)).record;
      expect([back.circular, back.residues, facts(back)]).toEqual([circular, record.residues, facts(record)]);
    }),
    { numRuns: 500 },
  );
}, 120_000);

test.each([NCBI, ENSEMBL])('IDs and parents survive a format that keeps no source or type', (text) => {
  const { record } = readGff(text);
  const plain = record.with({
    features: record.features.map((feature) => feature.with({ source: undefined, soType: undefined, strandMark: undefined })),
  });
  const written = write(plain);
  expect(facts(readGff(written).record)).toEqual(facts(record));
  // A spliced CDS that has no parent also gets a placeholder, whose ID begins with its type.
  expect(written.match(/\bParent=(?!mRNA-)[^;\n]*/g)!.sort()).toEqual(text.match(/\bParent=[^;\n]*/g)!.sort());
});

test('edits to a written file are read', () => {
  const text = write(
    recordWith([
      {
        type: 'gene',
        location: '7^8',
        qualifiers: [
          ['note', 'a'],
          ['gene', 'g'],
          ['note', 'b'],
        ],
      },
    ]),
  );
  const { record, warnings } = readGff(
    text.replace('\t7\t7\t', '\t17\t20\t').replace('Name=g', 'Name=mine').replace('Note=a,b', 'Note=a,b,c'),
  );
  expect(summary(record)).toEqual(['gene 17..20']);
  expect([record.features[0]!.get('Name'), record.features[0]!.getAll('note'), warnings]).toEqual([
    'mine',
    ['a', 'b', 'c'],
    ['repaired 3'],
  ]);
});

test('ids are made distinct, and a comment cannot become a directive', () => {
  const record = recordWith([named('gene', '1..9')], { id: '>a b', annotations: { comments: ['##FASTA\n###'] } });
  const warnings: string[] = [];
  const text = stringify([record, record], { format: gff3, onWarning: ({ reason }) => warnings.push(reason) });
  expect(
    readGff(text).records.map(({ id, features, residues, annotations }) => [id, features.length, residues.length, annotations]),
  ).toEqual([
    ['>a_b', 1, 100, record.annotations],
    ['>a_b-2', 1, 100, record.annotations],
  ]);
  expect(warnings).toEqual([expect.stringMatching(/white space/), expect.stringMatching(/distinct ids/)]);
});

test('the FASTA section can be left out, and no records make a valid file', () => {
  expect(stringify([recordWith([])], { format: gff3, formatOptions: { sequences: false } })).toBe(
    '##gff-version 3\n##sequence-region c 1 100\n',
  );
  expect(write()).toBe('##gff-version 3\n');
});

test('the text of an unusual location is written once, however many parts it has', () => {
  const record = recordWith([{ type: 'CDS', location: 'join(complement(41..50),complement(21..30),complement(1..10))' }]);
  const text = write(record);
  expect([text.match(/insdc_location/g)!.length, facts(readGff(text).record)]).toEqual([1, facts(record)]);
});

test('a spliced CDS with no mRNA gets a placeholder, which is no feature when read', () => {
  const record = recordWith([named('gene', '1..60'), named('CDS', 'join(1..9,31..39)'), named('CDS', 'join(1..9,52..60)')]);
  expect(lines(record).filter((line) => line.startsWith('mRNA'))).toEqual([
    'mRNA 1 39 . + . ID=mRNA-g;Parent=gene-g;derived=true',
    'mRNA 1 60 . + . ID=mRNA-g-2;Parent=gene-g;derived=true',
  ]);
  expect(facts(readGff(write(record)).record)).toEqual(facts(record));
});

test('when two records are joined and their IDs clash, children follow their own parents', () => {
  const copy = (at: number): FeatureFields[] => [
    { type: 'gene', location: `${at}..${at + 8}`, qualifiers: [['ID', 'g']] },
    { type: 'CDS', location: `${at}..${at + 8}`, qualifiers: [['Parent', 'g']] },
  ];
  expect(write(recordWith([...copy(1), ...copy(51)])).match(/\bParent=[^;\n]*/g)).toEqual(['Parent=g', 'Parent=g-2']);
});

test('column 1 can be the accession with its version', () => {
  const record = recordWith([named('gene', '1..9')], { accession: 'X1', annotations: { version: 2 } });
  expect(readGff(stringify([record], { format: gff3, formatOptions: { id: 'accession.version' } })).record).toMatchObject({
    id: 'X1.2',
    length: 100,
  });
});

test('what differs on each of many lines is written once, and comes back', () => {
  const pieces = Array.from(
    { length: 150 },
    (_, at) => `c\tx\tmatch\t${at * 9 + 1}\t${at * 9 + 5}\t.\t+\t.\tID=m;identity=${at};z=1\n`,
  );
  const { record } = readGff(pieces.join(''));
  const text = write(record);
  expect([text.match(/identity=/g)!.length, facts(readGff(text).record)]).toEqual([1, facts(record)]);
});

test.each([
  ['the origin in an intron', 'join(81..90,11..21)', 'Parent=mRNA-g'],
  ['trans-splicing', 'join(complement(61..69),11..20,31..41)', 'Parent=mRNA-g'],
  ['phases that GenomeTools would refuse under a parent', 'join(complement(1..9),31..40,61..71)', 'Derives_from=gene-g'],
])('the link of a CDS with %s', (_, location, link) => {
  const record = recordWith([named('gene', location), named('CDS', location)], { circular: true });
  const coding = lines(record).filter((line) => line.startsWith('CDS'));
  expect(new Set(coding.map((line) => line.split(';')[1]))).toEqual(new Set([link]));
  expect(facts(readGff(write(record)).record)).toEqual(facts(record));
});

test('a CDS that comes before its gene gets a placeholder, without which gffread drops it', () => {
  const record = recordWith([named('CDS', '1..9'), named('gene', '1..9')]);
  expect(lines(record).map((line) => line.match(/^\w+|Parent=[^;]*/g)!.join(' '))).toEqual([
    'mRNA Parent=gene-g',
    'CDS Parent=mRNA-g',
    'gene',
  ]);
  expect(facts(readGff(write(record)).record)).toEqual(facts(record));
});
