import { formatLocation, parse } from '@seq/core';
import { expect, test } from 'vitest';
import { bsml } from '../src/index.js';
import { BSML, bsmlOf, reading } from './samples.js';

test('the header, references and features are read', () => {
  const { records, features, warnings } = reading(bsml, BSML);
  expect(records).toMatchObject([
    {
      id: 'pX',
      accession: 'X1',
      description: 'é & more',
      circular: true,
      residues: 'acgtacgtacgt',
      annotations: { version: 2, other: [['lab', 'none']], references: [{ authors: ['Example data'], journal: 'Unpublished' }] },
      features: [
        {
          qualifiers: [
            ['pseudo', null],
            ['note', ''],
          ],
        },
      ],
    },
  ]);
  expect([features, warnings]).toEqual([['tRNA complement(join(<1..3,6..9))'], []]);
});

test('a CDS given by its START and STOP is spliced by the exons of its group', () => {
  const exon = (id: string, start: number, end: number) =>
    `<Feature class="EXON" id="${id}"><Interval-loc startpos="${start}" endpos="${end}" complement="1"/></Feature>`;
  const sites = '<Site-loc class="START" sitepos="11" complement="1"/><Site-loc class="STOP" sitepos="2" complement="1"/>';
  const members = ['a', 'b', 'c'].map((id) => `<Feature-group-member featref="${id}"/>`).join('');
  const table = `<Feature-table><Feature class="CDS" id="c">${sites}</Feature>${exon('a', 4, 1)}${exon('b', 12, 9)}</Feature-table>`;
  expect(reading(bsml, bsmlOf(`${table}<Feature-group>${members}</Feature-group>`)).features![0]).toBe(
    'CDS complement(join(2..4,9..11))',
  );
});

test('positions that count from 0 are converted, with a warning', () => {
  const text = bsmlOf('<Feature-table><Feature class="gene"><Interval-loc startpos="0" endpos="6"/></Feature></Feature-table>');
  expect(reading(bsml, text)).toMatchObject({ features: ['gene 1..6'], warnings: ['repaired@6'] });
});

test('residues in another file are not fetched', () => {
  const text = bsmlOf('').replace(/<Seq-data>[^]*<\/Seq-data>/, '<Seq-data-import source="package.json"/>');
  expect(reading(bsml, text)).toMatchObject({ records: [{ residues: '', length: 12 }], warnings: ['missing-data@7'] });
});

test('a bad sequence is skipped, and the next is read', () => {
  const text = bsmlOf('').replace('<Sequence ', '<Sequence id="bad"><Seq-data>a#</Seq-data></Sequence>\n$&');
  expect(reading(bsml, text)).toMatchObject({ records: [{ id: 'pX' }], errors: ['invalid-residue@4'] });
});

test('an encoding that is not read gives a warning', () => {
  expect(reading(bsml, BSML.replace('?>', ' encoding="windows-1251"?>')).warnings).toEqual(['suspicious@1']);
});

test.each([
  '<Interval-loc startpos="3" endpos="9"/>',
  '<Site-loc class="START" sitepos="3"/><Site-loc class="STOP" sitepos="9"/>',
])('a CDS that seems to count from 0 gives a warning, and an option reads it so: %s', (place) => {
  const text = bsmlOf(`<Feature-table><Feature class="CDS">${place}</Feature></Feature-table>`);
  expect(reading(bsml, text)).toMatchObject({ features: ['CDS 3..9'], warnings: ['suspicious@6'] });
  expect(reading(bsml, text.replace('"3"', '"4"')).warnings).toEqual([]);
  const [record] = parse(text, { format: bsml, formatOptions: { interbase: true }, strict: true });
  expect(formatLocation(record!.features[0]!.location)).toBe('4..9');
});
