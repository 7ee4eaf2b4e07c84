import { expect, test } from 'vitest';
import { Feature, formatLocation, recordFromJSON, SeqRecord, translateFeature } from '../src/index.js';

const residues = 'ATGTGAAAATAA';

test('what release 1.0 stored as a layout hint opens as fields', () => {
  const stored = (gff3: object, qualifiers: [string, string][] = []) =>
    recordFromJSON({ id: 'c', residues, features: [{ type: 'CDS', location: '1..12', qualifiers, layout: { gff3 } }] })
      .features[0];
  expect(stored({ key: 'CDS', type: 'cds', source: '.', strand: '?' })).toEqual(
    new Feature({ type: 'CDS', location: '1..12', soType: 'cds', strandMark: '?' }),
  );
  expect(stored({ key: 'gene', type: 'gene', source: 'x' })).toEqual(
    new Feature({ type: 'CDS', location: '1..12', source: 'x' }),
  );
  expect(stored({ key: 'CDS', type: 'CDS', source: 'Prodigal:2' }, [['transl_table', '11']])!.assumed).toEqual(['transl_table']);
});

test('an assumed code gives way to the one asked for, and a stated one does not', () => {
  const cds = new Feature({ type: 'CDS', location: '1..12', qualifiers: { transl_table: 11 }, assumed: ['transl_table'] });
  const protein = (feature: Feature, table?: number) => translateFeature({ residues }, feature, { table }).residues;
  expect([protein(cds), protein(cds, 4), protein(cds.withQualifier('transl_table', '11'), 4)]).toEqual(['M*K', 'MWK', 'M*K']);
});

test('a flip leaves an unstranded feature so, unless it has a reading frame', () => {
  const features = ['repeat_region', 'CDS'].map((type) => new Feature({ type, location: '1..3', strandMark: '.' }));
  const flipped = new SeqRecord({ residues, features }).reverseComplement().features;
  expect(flipped.map(({ location, strand }) => [formatLocation(location), strand])).toEqual([
    ['10..12', 0],
    ['complement(10..12)', -1],
  ]);
});

test('a cut takes Target and Gap from the features that it clips, with a warning', () => {
  const qualifiers = { Target: 'est 1 6', Gap: 'M6' };
  const features = ['1..6', '5..10'].map((location) => new Feature({ type: 'misc_feature', location, qualifiers }));
  const codes: string[] = [];
  const part = new SeqRecord({ residues, features }).truncate(1, 8, { onWarning: ({ code }) => codes.push(code) });
  expect([part.features.map((feature) => feature.qualifiers.length), codes]).toEqual([[2, 0], ['data-loss']]);
});
