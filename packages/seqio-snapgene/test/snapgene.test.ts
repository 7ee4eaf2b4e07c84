import { formatLocation, parse, type SeqError, translateFeature } from '@seq/core';
import { expect, test } from 'vitest';
import { formatSuite } from '@seq/testkit';
import { snapgene } from '../src/index.js';
import { plainLines } from '../src/markup.js';
import { escaped, file, packet } from './build.js';

const BASES = 'AAATAAccggTTAGGGccccCATggatccgaattcaaATG';
const circle = packet(0, [0b01111], BASES);
const features = (xml: string) => packet(10, `<?xml version="1.0"?><Features>${xml}</Features>`);

const plasmid = file(
  circle,
  features(`
    <Feature name="over" type="CDS" directionality="1"><Segment range="38-6" color="#ff0000"/>
      <Q name="gene"><V text="${escaped('<html><body><i>β-a</i></body></html>')}"/></Q><Q name="codon_start"><V int="1"/></Q>
      <Q name="db_xref"><V predef="taxon" text="562"/><V predef="GI" text="7"/></Q><Q name="pseudo"/><Q name="label"><V text="over"/></Q>
    </Feature>
    <Feature name="back" type="CDS" directionality="2"><Segment range="11-16" color="#00ff00"/>
      <Segment range="17-20" type="gap" color="noColor"/><Segment name="signal" range="21-23" color="#0000ff"/>
      <Q name="translation"><V text="M,,P*"/></Q>
    </Feature>
    <Feature name="plain"><Segment range="7-7" color="noColor"/></Feature>`),
  packet(
    5,
    `<Primers><HybridizationParams minContinuousMatchLen="5" minMeltingTemperature="40"/>
      <Primer name="rev" sequence="ttGGATCC" phosphorylated="1">
        <BindingSite location="23-28" boundStrand="1" annealedBases="GGATCC" meltingTemperature="50"/>
        <BindingSite location="1-6" boundStrand="0" annealedBases="GGATCC" meltingTemperature="20"/>
        <BindingSite simplified="1" location="23-28" boundStrand="1" annealedBases="GGATCC" meltingTemperature="50"/></Primer>
      <Primer name="round" sequence="ATGAAA"><BindingSite location="37-2" boundStrand="0"/></Primer>
      <Primer name="lost" sequence="GGGGGG"/></Primers>`,
  ),
  packet(
    6,
    `<Notes><Type>Synthetic</Type><LastModified>2020.3.4</LastModified><TransformedInto>DH5α</TransformedInto>
      <AccessionNumber>X00001.2</AccessionNumber><Description>${escaped('<html><body>A <b>small</b><br>one</body></html>')}</Description>
      <References><Reference authors="Aa BC, Dd E." title="T" journal="J" pubMedID="1"/></References></Notes>`,
  ),
);

function open(bytes: Uint8Array, source = 'dir/my plasmid.dna') {
  const warnings: SeqError[] = [];
  const [record] = parse(bytes, { formats: [snapgene], source, onWarning: (warning) => warnings.push(warning) });
  return { record: record!, warnings: warnings.map(({ code, reason }) => `${code}: ${reason}`) };
}

for (const { name, run } of formatSuite(snapgene, { samples: { 'plasmid.dna': plasmid } })) test(name, run);

test('features keep their segments, strands, colours and qualifiers', () => {
  const { record, warnings } = open(plasmid);
  const [over, back, plain] = record.features;
  expect(warnings).toEqual([]);
  expect(record.features.slice(0, 3).map(({ location }) => formatLocation(location))).toEqual([
    'join(38..40,1..6)',
    'complement(join(11..16,21..23))',
    '7',
  ]);
  expect(over!.qualifiers.map(String)).toEqual([
    'label,over',
    'color,#ff0000',
    'gene,β-a',
    'codon_start,1',
    'db_xref,taxon:562',
    'db_xref,GI:7',
    'pseudo,',
  ]);
  expect(back!.qualifiers.map(String)).toEqual([
    'label,back',
    'color,#0000ff',
    'color,#00ff00',
    'parts,1:signal',
    'translation,MP',
  ]);
  expect([over, back].map((cds) => translateFeature(record, cds!).residues)).toEqual(['MK', 'MP']);
  expect(plain).toMatchObject({ type: 'misc_feature', strand: 0, qualifiers: [['label', 'plain']] });
});

test('primers count from 0, and only the sites that SnapGene shows are features', () => {
  const { record } = open(plasmid);
  const primers = record.features.filter(({ type }) => type === 'primer_bind');
  expect(primers.map((primer) => [primer.strand, record.extract(primer).residues])).toEqual([
    [-1, 'ggatcc'],
    [1, 'ATGAAA'],
  ]);
  expect(primers[0]!.getAll('note')).toEqual(['sequence: ttGGATCC', "5' phosphorylated"]);
});

test('notes become the header', () => {
  const { record } = open(plasmid);
  expect(record).toMatchObject({
    id: 'my plasmid',
    description: 'A small one',
    accession: 'X00001',
    circular: true,
    residues: BASES,
  });
  expect(record.annotations).toEqual({
    moleculeType: 'ds-DNA',
    version: 2,
    division: 'SYN',
    date: '04-MAR-2020',
    references: [
      { number: 1, authors: ['Aa B.C.', 'Dd E.'], title: 'T', journal: 'J', crossReferences: [{ database: 'PubMed', id: '1' }] },
    ],
    comments: ['Transformed into: DH5α\nMethylated by: Dam, Dcm\nPrimer lost has no binding site; sequence: GGGGGG'],
  });
  const labelled = packet(6, '<Notes><CustomMapLabel>pX</CustomMapLabel><UseCustomMapLabel>1</UseCustomMapLabel></Notes>');
  expect(open(file(circle, labelled)).record.id).toBe('pX');
});

test('RNA and protein are told by their packets', () => {
  expect(open(file(packet(32, [0], 'acgt'))).record).toMatchObject({ alphabet: 'rna', circular: false });
  const site = features('<Feature type="Site"><Segment range="1-1"/><Segment range="3-4"/></Feature>');
  const { record } = open(file(packet(21, [0], 'GATC'), site));
  expect([record.alphabet, formatLocation(record.features[0]!.location)]).toEqual(['protein', 'order(1,3..4)']);
});

test('one warning names all that is left out', () => {
  const sticky = packet(
    8,
    '<AdditionalSequenceProperties><UpstreamStickiness>4</UpstreamStickiness></AdditionalSequenceProperties>',
  );
  const { warnings } = open(file(circle, packet(7, 'x'), packet(11, 'x'), packet(13, 'x'), packet(99), sticky));
  expect(warnings).toEqual([expect.stringMatching(/^data-loss: .*: the history, a packet of type 99, sticky ends$/)]);
});

test.each(['9-2', '5-99', 'x'])('a feature at %s is kept without a place', (range) => {
  const { record, warnings } = open(
    file(packet(0, [2], BASES), features(`<Feature name="odd"><Segment range="${range}"/></Feature>`)),
  );
  expect(record.features[0]!.location).toEqual({ kind: 'unparsed', text: range });
  expect(warnings).toEqual([expect.stringMatching(/^invalid-location: "odd"/)]);
});

test.each([
  ['truncated', plasmid.subarray(0, 200), 200],
  ['truncated', file(), 19],
  ['corrupt', Buffer.concat([file(circle), file(circle)]), 89],
  ['invalid-residue', file(packet(0, [0], 'AC1')), 27],
  ['syntax', file(circle, features('<Feature>')), 70],
])('a broken file is %s', (code, bytes, offset) => {
  expect(() => open(bytes)).toThrow(expect.objectContaining({ code, offset }));
});

test.each([
  ['<html><head><style>p { x: y }</style></head><body><p>a &lt; b</p><p>&#946;&#x3b3;&nbsp;c</p></body></html>', 'a < b\nβγ c'],
  ['see <a href="http://127.0.0.1/?a&amp;b">here</a>', 'see here (http://127.0.0.1/?a&b)'],
  ['<unknown name> with Tm <60 &amp; more', '<unknown name> with Tm <60 &amp; more'],
])('%s reads as plain text', (text, plain) => {
  expect(plainLines(text)).toBe(plain);
});
