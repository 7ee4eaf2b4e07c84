import { Feature, SeqRecord, translateFeature } from '@seq/core';
import { withoutSimd } from '@seq/core/kernel';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { usualProtein } from '../src/search/usual-protein.js';

const seldom = <T>(usual: T, ...others: T[]) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 6 }, fc.constantFrom(...others));

const cases = fc.record({
  first: seldom('ATG', 'atg', 'GTG', 'AUG', 'CCC', 'NTG'),
  middle: seldom('GCA', 'TAA', 'TGA', 'GCN', 'NNN', '---', 'A', 'uuu'),
  last: fc.constantFrom('TAA', 'TGA', 'TAR', 'AGA', 'GCA', 'TA'),
  repeats: fc.constantFrom(0, 2, 250, 17_000),
  isMinus: fc.boolean(),
  location: seldom(
    'join(3..6,9..$)',
    'order(3..6,9..$)',
    'join(<3..6,9..$)',
    'join(3..6,9..>$)',
    'join(3..6,gap(3),9..$)',
    '3..$',
    '3..99999',
  ),
  qualifiers: seldom<object>(
    {},
    ...[2, 11, 27, 99, 'x', true].map((transl_table) => ({ transl_table })),
    ...[1, 2, 'x'].map((codon_start) => ({ codon_start })),
    { transl_except: '(pos:3..5,aa:Sec)' },
  ),
  assumed: seldom<string[]>([], ['transl_table']),
  table: seldom<number | undefined>(undefined, 4, 28, 99),
});

test('a usual CDS has the protein that translateFeature gives without a warning', () => {
  let count = 0;
  fc.assert(
    fc.property(cases, ({ first, middle, last, repeats, isMinus, location, qualifiers, assumed, table }) => {
      const coding = new SeqRecord({ residues: first + 'GGC'.repeat(repeats) + middle + last, alphabet: 'dna' });
      const { residues } = isMinus ? coding.reverseComplement() : coding;
      const record = new SeqRecord({ residues: `CC${residues.slice(0, 4)}GT${residues.slice(4)}`, alphabet: 'dna' });
      const place = location.replace('$', `${record.length}`);
      const cds = new Feature({ type: 'CDS', location: isMinus ? `complement(${place})` : place, qualifiers, assumed });
      const protein = usualProtein(record, cds, { table });
      expect(withoutSimd(() => usualProtein(record, cds, { table }))).toBe(protein);
      if (protein === undefined) return;
      count++;
      expect(protein).toBe(translateFeature(record, cds, { table, strict: true }).residues);
    }),
    { numRuns: 2000 },
  );
  expect(count).toBeGreaterThan(300);
});
