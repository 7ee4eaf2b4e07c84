import { Feature, parse, SeqRecord, stringify } from '@seq/core';
import { expect, test } from 'vitest';
import { game } from '../src/index.js';
import { GAME, gameOf, gene, part, reading, span } from './samples.js';

test('a gene model gives a gene, an mRNA, and a CDS that ends at the first stop in frame', () => {
  const { records, features, warnings } = reading(game, GAME);
  expect(features).toEqual(['gene 1..18', 'mRNA join(1..7,12..18)', 'CDS join(3..7,12..15)']);
  expect(records[0]!.features[2]!.qualifiers).toEqual([
    ['standard_name', 'g-RA'],
    ['gene', 'g'],
  ]);
  expect(warnings).toEqual([]);
});

test.each(['TTA', 'CTA', 'TCA'])('a span that runs backwards is on the reverse strand, with the stop %s', (stop) => {
  const text = gameOf(`ggg${stop}TctacTTCATgg`, gene(part('start_codon', 16, 14), part('exon', 18, 12), part('exon', 7, 1)));
  expect(reading(game, text).features![2]).toBe('CDS complement(join(4..7,12..16))');
});

test('a protein sets the end of its CDS, and a CDS with no stop is partial', () => {
  const protein = '<seq id="p" type="aa"><residues>MUK</residues></seq>';
  const text = gameOf('ATGTGAAAATAGcc', gene(part('start_codon', 1, 3, ' produces_seq="p"'), part('exon', 1, 14), protein));
  const { records, features } = reading(game, text);
  expect([features![2], records[0]!.features[2]!.get('translation'), records[1]!.id]).toEqual(['CDS 1..12', 'MUK', 'p']);
  expect(reading(game, gameOf('ATGAAAAA', gene(part('start_codon', 1, 3), part('exon', 1, 8)))).features![2]).toBe('CDS 1..>8');
});

test('analysis results are features, and an unknown element is reported', () => {
  const hit = `<result_span><score>9</score>${span(2, 4)}${span(8, 6, 'subject', 'Q1')}</result_span>`;
  const analysis = `<computational_analysis><program>blast</program><result_set><name>Q1</name>${hit}</result_set></computational_analysis>`;
  const { records, features, warnings } = reading(game, gameOf('acgtac', `${analysis}\n<deleted_gene id="x"/>`));
  expect([features, warnings]).toEqual([['misc_feature 2..4'], ['data-loss@8']]);
  expect(Object.fromEntries(records[0]!.features[0]!.qualifiers)).toEqual({
    program: 'blast',
    label: 'Q1',
    score: '9',
    Target: 'Q1 6 8 -',
  });
});

test('bad residues and positions are refused on their lines', () => {
  expect(reading(game, gameOf('ac\ng#t', '')).errors).toEqual(['invalid-residue@6']);
  expect(reading(game, gameOf('acgt', `<annotation>${span('one', 2)}</annotation>`)).errors).toEqual(['invalid-location@7']);
});

test('joins are written in the shapes that BioPerl reads, and come back as they were', () => {
  const qualifiers = [
    ['note', 'a'],
    ['note', 'a'],
    ['standard_name', 's'],
  ] as const;
  const features = [
    ['CDS', 'join(1..3,7..12)'],
    ['mRNA', 'complement(join(1..3,7..12))'],
    ['CDS', 'join(7..12,1..3)'],
    ['gene', 'join(1..3,7..12)'],
  ].map(([type, location]) => new Feature({ type, location, qualifiers }));
  const text = stringify(new SeqRecord({ id: 'a', residues: 'ATGcccAAATAA', features }), { format: game });
  const shapes = text
    .split('<annotation')
    .slice(1)
    .map((part) => [/<feature_set/g, />exon</g, /type="aa"/g].map((mark) => part.match(mark)?.length ?? 0));
  expect(shapes).toEqual([
    [1, 2, 1],
    [2, 0, 0],
    [2, 0, 0],
    [2, 0, 0],
  ]);
  expect(parse(text, { format: game, strict: true }).map((record) => record.features)).toEqual([features]);
});
