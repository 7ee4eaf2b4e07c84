import { Sequence } from '@seq/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { digest } from '../src/restriction/digest.js';
import { restrictionEnzyme, restrictionEnzymes } from '../src/enzymes/enzymes.js';
import { findCutSites, findUniqueCutters } from '../src/restriction/sites.js';

const line = (residues: string) => new Sequence({ residues, alphabet: 'dna' });
const circle = (residues: string) => line(residues).with({ circular: true });
const A = (count: number) => 'A'.repeat(count);

test.each([
  ['EcoRI', 'ttGAATTCtt', { start: 3, end: 8, strand: 1, cutAfter: 3, bottomCutAfter: 7, overhang: 4 }],
  ['PstI', 'ttctgcagtt', { start: 3, end: 8, strand: 1, cutAfter: 7, bottomCutAfter: 3, overhang: -4 }],
  ['SmaI', 'CCCGGG', { start: 1, end: 6, strand: 1, cutAfter: 3, bottomCutAfter: 3, overhang: 0 }],
  ['BsaI', `GGTCTC${A(6)}`, { start: 1, end: 6, strand: 1, cutAfter: 7, bottomCutAfter: 11, overhang: 4 }],
  ['BsaI', `${A(6)}GAGACC`, { start: 7, end: 12, strand: -1, cutAfter: 1, bottomCutAfter: 5, overhang: 4 }],
])('%s cuts %s', (enzyme, residues, cut) => {
  expect(findCutSites(line(residues), enzyme)).toEqual([{ enzyme, ...cut }]);
});

test('a site or its cut may lie across the origin, but not off the end of a line', () => {
  expect(findCutSites(circle(`AATTC${A(10)}G`), 'EcoRI')).toMatchObject([{ start: 16, end: 5, cutAfter: 16, bottomCutAfter: 4 }]);
  expect(findCutSites(circle(`GAGACC${A(14)}`), 'BsaI')).toMatchObject([{ cutAfter: 15, bottomCutAfter: 19 }]);
  expect(findCutSites(line(`AATTC${A(10)}G`), 'EcoRI')).toEqual([]);
  expect(findCutSites(line(`GGTCTC${A(5)}`), 'BsaI')).toEqual([]);
});

test('an enzyme that cuts on both sides of its site makes two cuts, and is no unique cutter', () => {
  const sequence = line(`${A(20)}CGA${A(6)}TGC${A(20)}GAATTC`);
  expect(findCutSites(sequence, 'BcgI').map(({ cutAfter, bottomCutAfter }) => [cutAfter, bottomCutAfter])).toEqual([
    [10, 8],
    [44, 42],
  ]);
  expect(findUniqueCutters(sequence, ['BcgI', 'EcoRI', 'ecori-HF', 'NotI']).map(({ enzyme }) => enzyme)).toEqual(['EcoRI']);
});

test('the default enzymes have no isoschizomers, and none that needs methylation', () => {
  const names = findUniqueCutters(line('aaGATCaa')).map(({ enzyme }) => enzyme);
  expect(names).toContain('MboI');
  expect(names.filter((name) => ['Sau3AI', 'DpnI'].includes(name))).toEqual([]);
  expect(restrictionEnzyme('DpnI')).toMatchObject({ site: 'GATC', needsMethylation: true });
  expect(restrictionEnzymes()).toHaveLength(623);
});

test('unknown bases are not cut, except in the spacer of a site', () => {
  expect(findCutSites(line('N'.repeat(60)))).toEqual([]);
  expect(findCutSites(line('GANTC'), 'HinfI')).toHaveLength(1);
});

test('fragments name their ends', () => {
  const residues = `${A(4)}GAATTC${A(10)}GGATCC${A(4)}`;
  const summary = (sequence: Sequence, enzymes: string[]) =>
    digest(sequence, enzymes).map(({ start, end, length, left, right }) =>
      [left?.enzyme, start, end, length, right?.enzyme].join(),
    );
  expect(summary(line(residues), ['BamHI', 'EcoRI'])).toEqual([',1,5,5,EcoRI', 'EcoRI,6,21,16,BamHI', 'BamHI,22,30,9,']);
  expect(summary(circle(residues), ['BamHI', 'EcoRI'])).toEqual(['EcoRI,6,21,16,BamHI', 'BamHI,22,5,14,EcoRI']);
  expect(summary(circle(residues), ['EcoRI'])).toEqual(['EcoRI,6,5,30,EcoRI']);
  expect(summary(circle(residues), ['NotI'])).toEqual([',1,30,30,']);
});

test('the other strand has the same cuts, and fragments add up to the whole', () => {
  const sequences = fc.record({ residues: fc.stringMatching(/^[ACGT]{40,200}$/, { size: 'max' }), circular: fc.boolean() });
  const property = fc.property(sequences, (fields) => {
    const sequence = new Sequence(fields);
    const { length } = sequence;
    const here = findCutSites(sequence).map(({ enzyme, cutAfter }) => `${enzyme} ${cutAfter % length}`);
    const there = findCutSites(sequence.reverseComplement()).map((cut) => `${cut.enzyme} ${length - cut.bottomCutAfter}`);
    expect(there.sort()).toEqual(here.sort());
    const pieces = digest(sequence, ['MnlI', 'AluI', 'CviJI']).map(({ start, end }) => sequence.subseq(start, end));
    expect(pieces.join('')).toHaveLength(length);
    expect(fields.residues.repeat(2)).toContain(pieces.join(''));
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test("a caller's own enzyme works, and mistakes get coded errors", () => {
  const own = { name: 'Mine', site: 'ACGTT', cuts: [{ top: 1, bottom: 1 }] };
  expect(findCutSites({ residues: 'AACGTA' }, own)).toMatchObject([{ enzyme: 'Mine', strand: -1, cutAfter: 4 }]);
  expect(() => findCutSites(line('A'), 'EcoR1')).toThrow('did you mean EcoRI?');
  expect(() => findCutSites(line('A'), { name: 'X', site: 'GAATTC' } as never)).toThrow('cuts: [{ top: 1');
  expect(() => digest({ residues: 'MKLE' }, 'EcoRI')).toThrow(expect.objectContaining({ code: 'wrong-alphabet' }));
});
