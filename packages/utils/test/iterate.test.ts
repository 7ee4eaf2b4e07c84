import { SeqRecord, translateFeature } from '@seq/core';
import { findMotif, findOrfs, iterateOrfs } from '@seq/utils';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('iterateOrfs gives the bases and proteins of the features that findOrfs gives', () => {
  const residues = fc.array(fc.constantFrom('ATG', 'TAA', 'TGA', 'CAT', 'TTA', 'GTG', 'gc', 'N', 'A'), {
    maxLength: 40,
    size: 'max',
  });
  const options = fc.record({ table: fc.constantFrom(1, 11, 27), partial: fc.boolean(), alternativeStarts: fc.boolean() });
  let count = 0;
  fc.assert(
    fc.property(residues, fc.boolean(), options, (codons, circular, chosen) => {
      const record = new SeqRecord({ id: 'r', residues: codons.join(''), alphabet: 'dna', circular });
      const search = { ...chosen, minLength: 3 };
      const features = findOrfs(record, search);
      const found = (translate: boolean) => [...iterateOrfs(record, { ...search, translate })].map((orf) => orf.residues);
      expect(found(false)).toEqual(features.map((feature) => record.extract(feature).residues));
      expect(found(true)).toEqual(features.map((feature) => translateFeature(record, feature).residues));
      count += features.length;
    }),
  );
  expect(count).toBeGreaterThan(100);
});

test('a motif is found once wherever it lies in a long circle', () => {
  const starts = findMotif({ residues: 'CG'.repeat(70_000), circular: true }, 'GCG', { strand: 1 }).map(({ start }) => start);
  expect(starts.join()).toBe(Array.from({ length: 70_000 }, (_, index) => 2 * index + 2).join());
});

test('a motif of any length is found wherever a regular expression finds it', () => {
  const text = (letters: string, maxLength: number) =>
    fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength, size: 'max' });
  fc.assert(
    fc.property(text('AAAAAAACCG', 200), fc.oneof(text('AACN', 8), text('ANNNNNM', 40)), (residues, motif) => {
      const expected = [...residues.matchAll(new RegExp(`(?=${motif.replaceAll('N', '.').replaceAll('M', '[AC]')})`, 'g'))];
      const found = findMotif({ residues, alphabet: 'dna' }, motif, { strand: 1 });
      expect(found.map(({ start }) => start - 1)).toEqual(expected.map(({ index }) => index));
    }),
    { numRuns: 400 },
  );
});
