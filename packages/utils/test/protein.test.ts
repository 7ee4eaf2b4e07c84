import {
  aminoAcids,
  checkTranslations,
  composition,
  evolve,
  fromThreeLetter,
  gcContent,
  molecularWeight,
  mutate,
  toThreeLetter,
  translateSixFrames,
  translateThreeFrames,
} from '@seq/utils';
import { describe, expect, it } from 'vitest';
import { coded, feature, record, watched } from './support.js';

describe('three-letter codes', () => {
  it('go out and come in', () => {
    expect(toThreeLetter('MgU*X?')).toBe('MetGlySecTerXaaXaa');
    expect(toThreeLetter({ residues: 'MEL.' }, { terminator: '.', separator: '-' })).toBe('Met-Glu-Leu-Ter');
    expect(fromThreeLetter('MetGLY-ter Foo,Xaa', { terminator: '.', unknown: '?' })).toBe('MG.??');
  });

  it('refuse DNA, and a broken code', () => {
    expect(() => toThreeLetter({ residues: 'ACGT' })).toThrow(coded('wrong-alphabet'));
    expect(() => fromThreeLetter('MetGl')).toThrow(coded('invalid-residue', '"Gl"'));
  });

  it('are listed with the ambiguous ones last', () => {
    expect(
      aminoAcids()
        .map(({ letter }) => letter)
        .join(''),
    ).toBe('ACDEFGHIJKLMNOPQRSTUVWYBZX*');
    for (const { letter, code } of aminoAcids()) expect(fromThreeLetter(code)).toBe(letter);
  });
});

it('translates in three and six frames, naming each', () => {
  const named = (proteins) => proteins.map(({ id, residues }) => `${id} ${residues}`);
  expect(named(translateSixFrames(record('ATGGCCTAAG')))).toEqual([
    'r-0F MA*',
    'r-1F WPK',
    'r-2F GL',
    'r-0R LRP',
    'r-1R LGH',
    'r-2R *A',
  ]);
  expect(named(translateThreeFrames(record('ATGGCCTAAG'), { table: 6 }))).toEqual(['r-0F MAQ', 'r-1F WPK', 'r-2F GL']);
});

describe('checkTranslations', () => {
  const check = (location: string, qualifiers: object) =>
    checkTranslations(record('ATGAAARAYGCC', [feature('CDS', location, { gene: 'g', ...qualifiers })])).map(
      ({ reason }) => reason,
    );

  it('says where a /translation parts from the sequence', () => {
    expect(check('1..6', { translation: 'MR' })).toEqual([
      'CDS "g": /translation has R at residue 2, where the sequence gives K',
    ]);
    expect(check('1..6', { translation: 'M', exception: 'ribosomal slippage' })).toEqual([
      expect.stringContaining('(1 and 2 residues)'),
    ]);
    expect(check('1..60', { translation: 'M' })).toEqual([expect.stringContaining('not within')]);
  });

  it('accepts what databases and editors write', () => {
    for (const translation of ['MKBA', 'MKXA', 'mk ba*', 'MKB']) expect(check('1..>11', { translation })).toEqual([]);
    expect(check('1..12', { translation: 'MKB' })).toHaveLength(1);
  });

  it('passes over what cannot be checked', () => {
    expect([
      check('1..6', { translation: 'W', exception: 'RNA editing' }),
      check('1..6', { translation: 'W', pseudo: null }),
      check('X1.1:1..6', { translation: 'W' }),
    ]).toEqual([[], [], []]);
  });
});

describe('evolve', () => {
  const ancestor = record(3000, ['5..50']);

  it('reaches the similarity exactly, and reports every change', () => {
    const { record: evolved, mutations } = evolve(ancestor, { similarity: 80, seed: 1 });
    expect([...evolved.residues].filter((base, at) => base === ancestor.residues[at])).toHaveLength(2400);
    expect(mutate(ancestor, mutations).with({ id: 'r-80' })).toEqual(evolved);
    expect(mutations.filter(({ position }) => position > 1500).length / 600).toBeCloseTo(0.5, 1);
  });

  it('repeats itself for a seed, given or drawn', () => {
    const drawn = evolve(ancestor, { similarity: 90 });
    expect(evolve(ancestor, { similarity: 90, seed: drawn.seed })).toEqual(drawn);
    expect(evolve(ancestor, { similarity: 90, seed: drawn.seed + 1 }).record.residues).not.toBe(drawn.record.residues);
  });

  it.each([
    [0, 0],
    [1, 1 / 3],
    [8, 0.8],
  ])('at the rate %d makes transitions a share of %d', (transitionRate, share) => {
    const { mutations } = evolve(ancestor, { similarity: 30, transitionRate, seed: 2 });
    const transitions = mutations.filter(({ expected, residues }) => /AG|GA|CT|TC/.test(expected + residues));
    expect(transitions).toEqual(mutations.filter(({ kind }) => kind === 'transition'));
    expect(transitions.length / mutations.length).toBeCloseTo(share, 1);
  });

  it('keeps case, U and gaps, and warns below 25%', () => {
    const [{ record: evolved }, warnings] = watched((options) =>
      evolve(record('acgu'.repeat(20) + '--'), { similarity: 10, seed: 3, ...options }),
    );
    expect(evolved.residues).toMatch(/^[acgu]{80}--$/);
    expect(warnings).toEqual([expect.stringContaining('25%')]);
  });

  it('refuses what it cannot do', () => {
    expect(() => evolve(record('MEEL'), { similarity: 50 })).toThrow(coded('wrong-alphabet'));
    expect(() => evolve(record('ANNN'), { similarity: 50 })).toThrow(coded('invalid-argument', 'needs 2 changes'));
    for (const options of [
      { similarity: 101 },
      { similarity: NaN },
      { similarity: 50, transitionRate: -1 },
      { similarity: 50, seed: 0.5 },
    ])
      expect(() => evolve(ancestor, options)).toThrow(coded('invalid-argument'));
  });
});

describe('measures', () => {
  it('count residues in either case', () => {
    expect(composition({ residues: 'AaC-n' })).toEqual({ '-': 1, A: 2, C: 1, N: 1 });
    expect([gcContent({ residues: 'GcSANN--' }), gcContent({ residues: '' })]).toEqual([0.75, 0]);
    expect(() => gcContent({ residues: 'MEEL' })).toThrow(coded('wrong-alphabet'));
  });

  it('weigh known molecules', () => {
    const weigh = (residues: string, alphabet, options = {}) => molecularWeight({ residues, alphabet, ...options }, options);
    expect(weigh('GG*', 'protein')).toBeCloseTo(132.12, 2);
    expect(weigh('A', 'dna')).toBeCloseTo(331.22, 2);
    expect(weigh('A', 'rna')).toBeCloseTo(347.22, 2);
    expect(weigh('AAC', 'dna', { doubleStranded: true })).toBeCloseTo(weigh('AAC', 'dna') + weigh('GTT', 'dna'));
    expect(weigh('AAC', 'dna') - weigh('AAC', 'dna', { circular: true })).toBeCloseTo(18.015, 2);
    expect(weigh('R', 'dna')).toBeCloseTo((weigh('A', 'dna') + weigh('G', 'dna')) / 2);
    expect(() => weigh('AE', 'dna')).toThrow(coded('invalid-residue', '"E"'));
  });
});
