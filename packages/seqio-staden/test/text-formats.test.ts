import { parse, type SeqError, stringify } from '@seq/core';
import { formatSuite } from '@seq/testkit';
import { describe, expect, test } from 'vitest';
import { exp, pln } from '../src/index.js';

const EXP = `ID   made-up
EN   made-up
LN   made-up.ztr
ON   1..5 0 6..11
CC   Made-up data
AV   1 2 3 4 5 6 7 8 9 10 11 12
SQ
     ACGT-CGTAC GT
//
QL   2
QR   11
SL   1
SR   13
CS   5..6
TG   COMM = 3..4
TG        two
TG          lines
TG   REPT - 7..9
`;
const FOUR = 'ID   four\nEN   other\nAV   9,1,0,0 0,0,0,7\nSQ\n     AT\n//\n';
const PLN = '; Made-up data\n;<NN\nACGTAC\n;>T-\n';

const checks = [
  ...formatSuite(exp, { rivals: [pln], samples: { one: EXP, four: FOUR } }),
  ...formatSuite(pln, { rivals: [exp], samples: { clipped: PLN, 'bare.pln': ' ACGTD\n ac\n' } }),
];
for (const { name, run } of checks) test(name, run);

describe('exp', () => {
  const [record] = parse(EXP, { format: exp });

  test('reads scores, clips, tags and other lines', () => {
    expect(JSON.parse(JSON.stringify(record))).toMatchObject({
      residues: 'ACGT-CGTACGT',
      quality: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
      annotations: {
        comments: ['Made-up data'],
        other: [
          ['LN', 'made-up.ztr'],
          ['ON', '1..5 0 6..11'],
        ],
      },
      features: [
        { location: '1..2', qualifiers: [['clip', 'quality']] },
        { location: '11..12', qualifiers: [['clip', 'quality']] },
        { qualifiers: [['clip', 'sequencing_vector']] },
        { location: '5..6', qualifiers: [['clip', 'cloning_vector']] },
        {
          location: '3..4',
          qualifiers: [
            ['tag_type', 'COMM'],
            ['both_strands', null],
            ['note', 'two\n  lines'],
          ],
        },
        { location: 'complement(7..9)', qualifiers: [['tag_type', 'REPT']] },
      ],
    });
    expect(stringify([record!], { format: exp, strict: true })).toBe(EXP);
  });

  test('clips and tags follow an edit, and stale positions are dropped', () => {
    const warnings: SeqError[] = [];
    const text = stringify([record!.truncate(2, 12).reverseComplement()], {
      format: exp,
      onWarning: (one) => warnings.push(one),
    });
    expect(text).toContain('//\nQL   2\nQR   11\nCS   7..8\nTG   COMM = 9..10\n');
    expect(text).toContain('TG   REPT + 4..6\n');
    expect(warnings).toMatchObject([{ reason: expect.stringContaining('(ON)') }]);
  });

  test('reads four scores for each call', () => expect([...parse(FOUR, { format: exp })[0]!.quality!]).toEqual([9, 7]));

  test('the last clip point holds', () =>
    expect(parse(`${FOUR}QR   1\nQR   2\n`, { format: exp })[0]!.features[0]!.parts).toMatchObject([{ start: 2 }]));

  test.each([
    ['truncated', 8, EXP.slice(0, EXP.indexOf('//'))],
    ['truncated', 6, EXP.slice(0, EXP.indexOf('SQ'))],
    ['invalid-residue', 8, EXP.replace('ACGT-', 'AC%T-')],
    ['invalid-quality', 6, EXP.replace(' 12\n', ' 300\n')],
    ['syntax', 10, EXP.replace('QL   2', 'QL   two')],
    ['syntax', 18, EXP.replace('7..9', '9')],
  ])('refuses a bad read with %s at line %i, and can go on to the next', (code, line, text) => {
    expect(() => parse(text, { format: exp })).toThrow(expect.objectContaining({ code, line, record: 'made-up' }));
    if (text.includes('SQ')) expect(parse(text + FOUR, { format: exp, onInvalid() {} })).toMatchObject([{ id: 'four' }]);
  });
});

describe('pln', () => {
  test('puts clipped ends back, and writes them apart again', () => {
    const [record] = parse(PLN, { format: pln, source: 'reads/a1.pln' });
    expect([record!.id, record!.residues, record!.features.map((feature) => feature.toJSON().location)]).toEqual([
      'a1',
      'NNACGTACT-',
      ['1..2', '9..10'],
    ]);
    expect(stringify([record!], { format: pln })).toBe(PLN);
  });

  test('takes a name from a title line', () =>
    expect(parse('>x y\nAC\nGT\n', { format: pln })).toMatchObject([{ id: 'x', residues: 'ACGT' }]));

  test('refuses what is no residue', () =>
    expect(() => parse('AC\nG7\n', { format: pln })).toThrow(expect.objectContaining({ code: 'invalid-residue', line: 2 })));
});

test("EMBOSS's forms of both formats are detected and read", () => {
  const entry = 'ID   one standard; DNA; UNC; 4 BP.\nAV    9 20 30 40\nSQ   Sequence 4 BP; 1 A;\n     AC GT         4\n//\n';
  const formats = [exp, pln];
  expect(parse(entry, { formats })).toMatchObject([{ id: 'one', residues: 'ACGT', quality: Uint8Array.of(9, 20, 30, 40) }]);
  expect(parse('<one---->\nacgr\n<two---->\ntt\n', { formats })).toMatchObject([
    { id: 'one', residues: 'acgr' },
    { id: 'two', residues: 'tt' },
  ]);
});
