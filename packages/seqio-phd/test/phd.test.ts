import { parse, SeqRecord, stringify } from '@seq/core';
import { formatSuite } from '@seq/testkit';
import { expect, test } from 'vitest';
import { phd } from '../src/index.js';

const FULL = `# Made-up data
BEGIN_SEQUENCE first 1

BEGIN_COMMENT

CHROMAT_FILE: first.ab1
TIME: Thu Jan  1 10:00:00 2015
TRIM: 1 2 0.0100

END_COMMENT

BEGIN_DNA
n 4 6
c 30 18
g 40 31
t 9 40
END_DNA

BEGIN_TAG
TYPE: polymorphism
SOURCE: example
UNPADDED_READ_POS: 3 4
DATE: 15/01/01 10:00:00
BEGIN_COMMENT
# two

  lines
END_COMMENT
END_TAG

END_SEQUENCE

WR{
template example 150101:100000
name: first
}

`;
const BARE = 'BEGIN_SEQUENCE second\nBEGIN_COMMENT\nEND_COMMENT\nBEGIN_DNA\nA 30\nC 20\nEND_DNA\nEND_SEQUENCE\n';

for (const { name, run } of formatSuite(phd, { samples: { two: FULL + BARE } })) test(name, run);

test('reads many reads, with peaks, comments, tags and whole-read items', () => {
  const [first, second] = JSON.parse(JSON.stringify(parse(FULL + BARE, { format: phd })));
  expect(first).toMatchObject({
    ...{ id: 'first', description: '1', residues: 'ncgt', quality: [4, 30, 40, 9] },
    trace: { A: [], peaks: [6, 18, 31, 40], clip: { start: 2, end: 3 } },
    features: [
      {
        location: '3..4',
        qualifiers: expect.arrayContaining([
          ['tag_type', 'polymorphism'],
          ['note', '# two\n\n  lines'],
        ]),
      },
    ],
    annotations: { comments: ['Made-up data'], other: [['WR', 'template example 150101:100000\nname: first']] },
  });
  expect([second.residues, second.trace]).toEqual(['AC', undefined]);
});

test('writes a read as it was', () => expect(stringify(parse(FULL, { format: phd }), { format: phd, strict: true })).toBe(FULL));

test('tags and TRIM follow an edit', () => {
  const text = stringify([parse(FULL, { format: phd })[0]!.truncate(2, 4)], { format: phd });
  expect(text).toMatch(/TRIM: 0 1 0.0100\n[^]*BEGIN_DNA\nc 30 18\n[^]*UNPADDED_READ_POS: 2 3\n/);
});

test('text that looks like the end of its block still reads back', () => {
  const [record] = parse(FULL, { format: phd });
  const odd = record!.with({ features: [record!.features[0]!.withQualifier('note', 'END_COMMENT\nBEGIN_SEQUENCE x')] });
  expect(parse(stringify([odd], { format: phd }), { format: phd })[0]!.features[0]!.get('note')).toBe(
    '> END_COMMENT\n> BEGIN_SEQUENCE x',
  );
});

test('needs qualities, or a score to fill in', () => {
  const records = [new SeqRecord({ id: 'x', residues: 'AC' })];
  expect(() => stringify(records, { format: phd })).toThrow(expect.objectContaining({ code: 'missing-data' }));
  expect(stringify(records, { format: phd, formatOptions: { fillQuality: 20 } })).toContain('A 20\nC 20\n');
});

test.each([
  ['truncated', 15, FULL.slice(0, FULL.indexOf('t 9'))],
  ['syntax', 14, FULL.replace('c 30 18', 'c 30 x')],
  ['invalid-quality', 14, FULL.replace('c 30', 'c 300')],
  ['invalid-residue', 14, FULL.replace('c 30', '% 30')],
  ['syntax', 29, FULL.replace('POS: 3 4', 'POS: 3')],
  ['syntax', 38, `${FULL}stray\n`],
])('refuses a bad read with %s at line %i, and can go on to the next', (code, line, text) => {
  expect(() => parse(text, { format: phd })).toThrow(expect.objectContaining({ code, line, record: 'first' }));
  expect(parse(text + BARE, { format: phd, onInvalid() {} })).toMatchObject([{ id: 'second' }]);
});

test('any peak that a trace can hold is read, and a higher one is refused with its line', () => {
  const withPeak = (peak: number) => parse(`BEGIN_SEQUENCE a\nBEGIN_DNA\na 9 ${peak}\nEND_DNA\nEND_SEQUENCE\n`, { format: phd });
  expect(withPeak(2 ** 31 - 1)[0]!.trace!.peaks[0]).toBe(2 ** 31 - 1);
  expect(() => withPeak(2 ** 31)).toThrow(/line 3/);
});

test('free text in a tag is its note', () => {
  const text =
    'BEGIN_SEQUENCE r\nBEGIN_DNA\na 9\nEND_DNA\nBEGIN_TAG\nTYPE: x\nUNPADDED_READ_POS: 1 1\nseen twice\nin lane: 4\nEND_TAG\nEND_SEQUENCE\n';
  expect(parse(text, { format: phd })[0]!.features[0]!.get('note')).toBe('seen twice\nin lane: 4');
  expect(() => parse(text.replace('END_TAG\n', ''), { format: phd })).toThrow(/expected END_TAG/);
});
