import { Feature, parse, SeqRecord, stringify } from '@seq/core';
import { embl } from '@seq/seqio-embl';
import { genbank } from '@seq/seqio-genbank';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const MARGIN = ' '.repeat(21);
const a = (count: number) => 'a'.repeat(count);
const recordOf = (value: string, layout?: Feature['layout']) =>
  new SeqRecord({
    id: 'x',
    residues: 'acgt',
    features: [new Feature({ type: 'CDS', location: '1..3', qualifiers: [['product', value]], layout })],
  });
const linesOf = (text: string) => text.split('\n').flatMap((line) => (line.startsWith(MARGIN) ? line.slice(21) : []));
const fileOf = (lines: string[]) => stringify(recordOf('?'), { format: genbank }).replace('?', lines.join(`\n${MARGIN}`));

// The first line also holds the 10 characters of /product=".
test.each([
  ['after a hyphen', [`${a(40)}-`, 'transferase'], ''],
  ['after a comma', [`${a(38)}-2,`, '6-diaminopimelate ligase'], ''],
  ['within a list', [`${a(20)},${a(20)},`, a(20)], ''],
  ['at the margin', [a(48), 'b'], ''],
  ['at the margin, in an identifier', [`id_a-${a(43)}`, 'b'], ''],
  ['at column 80, as Biopython does', [`a-${a(47)}`, 'b'], ''],
  ['after a word that fills the line', [`a-${a(46)}`, 'beta'], ' '],
  ['after a word that tbl2asn lets overrun', [`${a(46)}2,6`, 'ligase'], ' '],
  ['after a hyphen, in a line with a space', [`x ${a(40)}-`, 'transferase'], ' '],
  ['after a hyphen that is not the last to fit', [`${a(30)}-`, `b-${a(30)}`], ' '],
  ['after a hyphen, before a word that would fit', ['alpha-', 'and beta'], ' '],
  ['after a clause', ['aminomethyltransferase,', 'tetrahydrofolate-dependent, small'], ' '],
])('a value that is broken %s', (_, lines, glue) => {
  const [record] = parse(fileOf(lines), { format: genbank });
  expect(record!.features[0]!.get('product')).toBe(lines.join(glue));
  expect(stringify(record!, { format: genbank })).toBe(fileOf(lines));
});

test.each([
  [`${a(20)}-${a(20)}-transferase`, [`${a(20)}-${a(20)}-`, 'transferase']],
  [`a-2,6-${a(50)}`, ['a-2,', `6-${a(50)}`]],
  [`${a(40)}- transferase`, [`${a(40)}- `, 'transferase']],
  [`${a(48)} b`, [`${a(48)} `, 'b']],
  [`${a(45)} /gene=x y`, [a(45), '/gene=x y']],
])('%s is written as NCBI would, with any space that a reader would lose', (value, lines) => {
  expect(stringify(recordOf(value), { format: genbank })).toBe(fileOf(lines));
});

test('a stored hint that cuts a hyphenated word at the margin is still followed', () => {
  const text = stringify(recordOf(`a-${a(46)}b c`, { genbank: { 0: [58, 1, 2] } }), { format: genbank });
  expect(linesOf(text)).toEqual([`/product="a-${a(46)}`, 'b', 'c"']);
});

test.each([genbank, embl])('$name keeps any value within 80 columns, and reads it back', (format) => {
  const piece = fc.oneof(fc.constantFrom(' b', ' /', ' "', '"', '/', '=', ',', '-', '- b', ', b', '_', '2,6'), fc.nat(60).map(a));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
      const value = `b${pieces.join('')}`;
      const text = stringify(recordOf(value), { format });
      const [record] = parse(text, { format, strict: true });
      expect([record!.features[0]!.get('product'), record!.features[0]!.layout]).toEqual([value, undefined]);
      // Nothing can be done for a long word whose doubled quote ends in column 80.
      expect(text).not.toMatch(/^.{78}(?!"").{3}/m);
    }),
    { numRuns: 700 },
  );
});

test('long links and ruled comments stay within 80 columns', () => {
  const crossReferences = [
    { database: 'GO', id: 'GO:1', details: [`F:${a(50)}`, `IEA:${a(30)}`] },
    { database: 'X', id: '1' },
  ];
  const record = recordOf('p').with({ annotations: { crossReferences, comments: ['-'.repeat(75), '"ab" '.repeat(30).trim()] } });
  const text = stringify(record, { format: genbank });
  expect(text).not.toMatch(/.{81}/);
  expect(parse(text, { format: genbank })[0]!.annotations.crossReferences).toEqual(crossReferences);
});
