import { Feature, SeqRecord } from '@seq/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describe as describeChoice, textOf } from '../src/page/sequence/copy.js';
import { Layout } from '../src/page/sequence/layout.js';
import { sequenceData } from '../src/worker/sequence-data.js';

const dataOf = (residues: string, features: Feature[] = []) =>
  sequenceData(new SeqRecord({ id: 'a', residues, features, circular: true }));
const cds = (location: string, qualifiers = {}) => new Feature({ type: 'CDS', location, qualifiers });

test('rows have the heights that the scroll bar assumes, and hold each feature that touches them without overlap', () => {
  const range = fc.tuple(fc.integer({ min: 1, max: 9000 }), fc.integer({ min: 0, max: 900 }));
  fc.assert(
    fc.property(fc.array(range, { maxLength: 12 }), fc.constantFrom(30, 70), (ranges, columns) => {
      const features = ranges.map(
        ([start, more], at) => new Feature({ type: at % 2 ? 'CDS' : 'exon', location: { start, end: start + more } }),
      );
      const layout = new Layout(dataOf('ACGT'.repeat(2500), features), [], columns);
      const rows = Array.from({ length: layout.rowCount }, (_, index) => layout.row(index));
      expect(rows.map(({ height }) => height)).toEqual(rows.map((_, index) => layout.tops[index + 1]! - layout.tops[index]!));
      expect(rows.map(({ pieces }) => pieces.length)).toEqual(
        rows.map((row) => features.filter(({ start, end }) => start <= row.end && end >= row.start).length),
      );
      const overlaps = ({ pieces }) =>
        pieces.some((a) =>
          pieces.some((b) => a !== b && a.top === b.top && a.piece.start <= b.piece.end && b.piece.start <= a.piece.end),
        );
      expect(rows.filter(overlaps)).toEqual([]);
    }),
    { numRuns: 25 },
  );
});

test('a stretch across the origin is copied along its own strand', () => {
  const data = dataOf('CATGGGGGTTA');
  expect(textOf('own', { start: 9, end: 3, strand: 1 }, data)).toBe('TTACAT');
  expect(textOf('own', { start: 9, end: 3, strand: -1 }, data)).toBe('ATGTAA');
  expect(textOf('protein', { start: 9, end: 3, strand: -1 }, data)).toBe('M*');
  expect(describeChoice({ start: 9, end: 3, strand: -1 }, data)).toEqual(['9–3', '6 bp', 'minus strand', '16.7% GC']);
});

test("protein follows the CDS's frame and genetic code, also for a stretch", () => {
  const data = dataOf('CATGTGAAAATAA', [cds('1..13', { codon_start: '2', transl_table: '2' })]);
  expect(textOf('protein', { feature: 0 }, data)).toBe('MWK');
  expect(textOf('protein', { start: 5, end: 10, strand: 1 }, data)).toBe('WK');
});

test('a CDS with a part elsewhere is drawn without a translation, and says that it is not whole', () => {
  const data = dataOf('ATGAAATAA', [cds('join(X1.1:1..4,1..9)')]);
  expect(data.glyphs[0]!.coding).toBeUndefined();
  expect(describeChoice({ feature: 0 }, data)).toContain('only the part on this sequence');
});
