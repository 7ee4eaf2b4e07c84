import { SeqRecord } from '@seq/core';
import { correctedReferences, verifyReads } from '@seq/sanger';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { another, applied, BASES, brief, flip, PLASMID, random, read, splice, substitute } from './support.js';

const MUTANT = splice(BASES, 529, 1, 'G');
const part = (bases: string) => bases.slice(400, 900);
const statuses = (...args: Parameters<typeof verifyReads>) => verifyReads(...args).features.map(({ status }) => status);

describe('placing', () => {
  test('a read lies on either strand, and across the origin', () => {
    const across = BASES.slice(1800) + BASES.slice(0, 300);
    const { reads, uncovered, passed, verdict } = verifyReads(PLASMID, [read(part(BASES)), read(flip(across))]);
    expect(reads).toMatchObject([
      { placed: true, strand: 1, start: 401, end: 900 },
      { placed: true, strand: -1, start: 1801, end: 300 },
    ]);
    expect(uncovered).toMatchObject([
      { start: 301, end: 400 },
      { start: 901, end: 1800 },
    ]);
    expect([passed, verdict]).toEqual([true, 'partly-confirmed']);
  });

  test('a read that runs off a linear record counts at both of its ends', () => {
    const result = verifyReads({ residues: BASES }, [read(BASES.slice(1800) + substitute(BASES, 100).slice(0, 300))]);
    expect(result).toMatchObject({
      uncovered: [{ start: 301, end: 1800 }],
      interruptions: [],
      variants: [{ position: 100, confident: true }],
    });
  });

  test('a whole plasmid read from anywhere is confirmed, even if it comes round again', () => {
    for (const overlap of [0, 200]) {
      expect(verifyReads(PLASMID, [read(BASES.slice(700) + BASES.slice(0, 700 + overlap))]).verdict).toBe('confirmed');
    }
  });

  test('failed, empty and foreign reads are named with the reason, and confirm nothing', () => {
    const result = verifyReads(PLASMID, [read(part(BASES), () => 8), read(''), read(random(500, 77))]);
    expect(result.reads).toMatchObject([
      { placed: false, problem: 'failed', reason: expect.stringContaining('quality 20') },
      { placed: false, problem: 'failed', reason: 'it has no base calls' },
      { placed: false, problem: 'elsewhere' },
    ]);
    expect(result).toMatchObject({ passed: false, verdict: 'not-covered' });
  });

  test('a read within a repeat confirms neither copy', () => {
    const result = verifyReads({ residues: BASES + BASES.slice(300, 1000) + random(200, 5) }, [read(part(MUTANT))]);
    expect(result).toMatchObject({
      reads: [{ placed: true, ambiguous: true }],
      verdict: 'not-covered',
      variants: [{ confident: false }],
    });
  });

  test('each read finds its record', () => {
    const result = verifyReads([{ residues: random(900, 3) }, PLASMID], [read(part(MUTANT))]);
    expect(result).toMatchObject({ reads: [{ reference: 1 }], variants: [{ reference: 1, position: 529 }] });
  });

  test.each([
    ['another insert', BASES.slice(300, 600) + another(BASES[600]!) + random(200, 41), /201 bases that the reference lacks/],
    ['an inverted insert', BASES.slice(200, 600) + flip(BASES.slice(700, 900)), /inverted/],
  ])('a read that goes on into %s does not pass', (_, bases, description) => {
    const { passed, interruptions } = verifyReads(PLASMID, [read(bases)]);
    expect(passed).toBe(false);
    expect(interruptions).toMatchObject([
      { kind: 'departure', direction: 1, confident: true, description: expect.stringMatching(description) },
    ]);
    expect(Math.abs(interruptions[0]!.position - 601)).toBeLessThan(8);
  });

  test('a poly-A tail does not anchor a read on a distant run', () => {
    const reference = splice(BASES, 1200, 30, 'A'.repeat(30));
    const result = verifyReads({ residues: reference }, [read(BASES.slice(300, 700) + random(100, 41) + 'A'.repeat(30))]);
    expect(result).toMatchObject({ variants: [], interruptions: [{ kind: 'departure' }] });
  });

  test('an empty vector is one deletion', () => {
    const { variants } = verifyReads(PLASMID, [read(BASES.slice(200, 490) + BASES.slice(1100, 1400))]);
    expect(variants).toMatchObject([{ confident: true, alt: '', effects: [{ name: 'abc', description: 'deleted' }] }]);
    expect(variants[0]!.ref).toHaveLength(610);
  });
});

describe('weighing', () => {
  test("a difference names its feature and the effect in the diff's words", () => {
    expect(verifyReads(PLASMID, [read(flip(part(MUTANT)))])).toMatchObject({
      verdict: 'differs',
      passed: false,
      variants: [
        {
          position: 529,
          ref: 'A',
          alt: 'G',
          confident: true,
          effects: [{ name: 'abc', description: 'amino-acid change (H10R)' }],
        },
      ],
    });
  });

  test('a poor call is doubtful alone, and is dropped against a good one', () => {
    const poor = read(part(MUTANT), (call) => (call === 129 ? 12 : undefined));
    expect(brief(verifyReads(PLASMID, [poor, poor, poor]))).toEqual(['529 A>G?']);
    expect(statuses(PLASMID, [poor])).toEqual(['confirmed', 'partly-covered', 'not-covered']);
    expect(brief(verifyReads(PLASMID, [poor, read(part(BASES))]))).toEqual([]);
  });

  test('middling calls add up across strands, but not on one', () => {
    const [forward, reverse] = [part(MUTANT), flip(part(MUTANT))].map((bases) => read(bases, () => 22));
    expect(brief(verifyReads(PLASMID, [forward!, forward!]))).toEqual(['529 A>G?']);
    expect(brief(verifyReads(PLASMID, [forward!, reverse!]))).toEqual(['529 A>G']);
  });

  test('good reads that disagree are shown so, and their feature is not confirmed', () => {
    const [mutant, wild] = [read(part(MUTANT)), read(flip(part(BASES)))];
    const evidence = [
      { read: 0, supports: true },
      { read: 1, supports: false },
    ];
    expect(verifyReads(PLASMID, [mutant, wild]).variants).toMatchObject([{ confident: false, conflict: true, evidence }]);
    expect(statuses(PLASMID, [mutant, wild])[1]).toBe('doubtful');
    expect(verifyReads(PLASMID, [mutant, mutant, mutant, wild]).variants).toMatchObject([{ confident: true, conflict: true }]);
  });

  test('reads that spell a long insertion differently still fail the clone, and the better spelling stands', () => {
    const clone = splice(BASES, 600, 0, random(60, 12));
    const miscalled = read(part(substitute(clone, 630)), (call) => (call === 230 ? 11 : undefined));
    const { variants } = verifyReads(PLASMID, [miscalled, read(flip(part(clone)))]);
    expect(
      applied(
        BASES,
        variants.filter(({ confident }) => confident),
      ),
    ).toBe(clone);
    expect(variants.map(({ conflict }) => conflict)).toEqual([true, true]);
  });

  test('a poor end gives no confident call, even where one score is high', () => {
    const bases = [440, 470, 490].reduce(substitute, part(BASES));
    const result = verifyReads(PLASMID, [read(bases, (call) => (call > 430 && call !== 470 ? 9 : undefined))]);
    expect(result.variants).toEqual([]);
    expect(result.reads[0]!.kept).toEqual({ start: 1, end: 430 });
  });

  test('without qualities, errors that crowd an end are doubtful and one in the middle is not', () => {
    const bases = [129, 410, 440, 470].reduce(substitute, part(BASES));
    const { variants } = verifyReads(PLASMID, [{ residues: bases.toLowerCase() }]);
    expect(variants.map(({ confident }) => confident)).toEqual([true, false, false, false]);
  });

  test('a read that ends within a repeat does not speak against its length', () => {
    const reference = splice(BASES, 601, 0, `C${'A'.repeat(7)}C`);
    const longer = splice(reference, 602, 0, 'A');
    expect(brief(verifyReads({ residues: reference }, [read(part(longer)), read(longer.slice(200, 607))]))).toEqual(['602 >A']);
  });

  test('a deletion across the origin is cut there', () => {
    const result = verifyReads(PLASMID, [read(BASES.slice(1700, 1990) + BASES.slice(12, 300))]);
    expect(result.variants.map(({ position, ref }) => BASES.startsWith(ref, position - 1))).toEqual([true, true]);
    expect(applied(BASES, result.variants)).toHaveLength(1978);
  });

  test('any edits are found alike from both strands, and rebuild the clone', () => {
    const edit = fc.record({ at: fc.integer({ min: 100, max: 500 }), out: fc.nat(25), added: fc.nat(25), seed: fc.nat(1e6) });
    const property = fc.property(fc.array(edit, { maxLength: 3 }), fc.nat(1999), (edits, turn) => {
      const start = BASES.slice(turn) + BASES.slice(0, turn);
      const clone = edits.reduce((bases, { at, out, added, seed }) => splice(bases, at, out, random(added, seed)), start);
      const result = verifyReads(PLASMID, [read(clone.slice(0, 700)), read(flip(clone.slice(20, 760)))]);
      expect(result.variants.filter(({ confident, conflict }) => !confident || conflict)).toEqual([]);
      const { residues } = correctedReferences(result)[0]!;
      expect([residues.length, (residues + residues).includes(clone)]).toEqual([clone.length, true]);
    });
    fc.assert(property);
  });
});

describe('required features', () => {
  const passes = (...require: string[]) => verifyReads(PLASMID, [read(BASES.slice(400, 1300))], { require }).passed;

  test('must be covered from end to end', () => {
    expect([passes('ABC', 'Ptac'), passes('CDS'), passes('abc', 'ori')]).toEqual([true, true, false]);
  });

  test('are not confirmed over an N', () => {
    expect(verifyReads(PLASMID, [{ residues: splice(part(BASES), 200, 1, 'N') }], { require: ['abc'] }).passed).toBe(false);
  });

  test('a name that no feature has is an error', () => {
    expect(() => passes('gfp')).toThrow(/found "gfp"; the reference has Ptac, abc, ori/);
  });
});

test.each([
  ['wrong-alphabet', () => verifyReads(new SeqRecord({ residues: 'MKLVEEPQ', alphabet: 'protein' }), [])],
  ['missing-data', () => verifyReads([], [])],
  ['invalid-argument', () => verifyReads(PLASMID, [], { minShare: 20 })],
  ['invalid-argument', () => verifyReads(PLASMID, read('ACGT') as never)],
  ['aborted', () => verifyReads(PLASMID, [read('ACGT')], { signal: AbortSignal.abort() })],
])('bad input gives the code %s', (code, run) => {
  expect(run).toThrow(expect.objectContaining({ code }));
});
