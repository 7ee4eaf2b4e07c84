import { align, alignCollinear, type AlignOptions, mergeEdits, toAlignment } from '@seq/pairwise';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Wavefront } from '../src/collinear/wavefront.js';
import { expectTrue, line, random } from './support.js';

const short = (maxLength: number) => fc.string({ unit: fc.constantFrom(...'ACG'), maxLength, size: 'max' });
const rowsOf = (a: string, b: string, options?: AlignOptions) =>
  toAlignment(align({ residues: a }, { residues: b }, options), { residues: a }, { residues: b }).rows.map(
    ({ residues }) => residues,
  );

describe('align', () => {
  test('each kind of ends', () => {
    const [a, b] = ['TTTTTGATTACAGGC', 'CCGATTACAGGCAA'];
    expect(rowsOf('GATTACAGGC', 'GATACAGGC')).toEqual(['GATTACAGGC', 'GA-TACAGGC']);
    expect(rowsOf(a, b, { ends: 'local' })).toEqual(['GATTACAGGC', 'GATTACAGGC']);
    expect(rowsOf(a, b, { ends: 'free' })).toEqual(['TTGATTACAGGC', 'CCGATTACAGGC']);
    expect(rowsOf(a, b, { ends: 'fit' })).toEqual(['TTGATTACAGGC--', 'CCGATTACAGGCAA']);
  });

  test('proteins are scored by BLOSUM62', () => {
    expect(align({ residues: 'MKWLE' }, { residues: 'mrwie' }).score).toBe(5 + 2 + 11 + 2 + 5);
  });

  test('the score is that of the edits, and the best of all stretches that the ends allow', () => {
    const ends = fc.constantFrom('global', 'local', 'free', 'fit' as const);
    const stretches = ({ length }: string) =>
      Array.from({ length: length + 1 }, (_, to) => Array.from({ length: to + 1 }, (_, from) => [from, to] as const)).flat();
    function plain(a: string, b: string, gap = ''): number {
      if (!a && !b) return 0;
      return Math.max(
        a && b ? (a[0] === b[0] ? 2 : -1) + plain(a.slice(1), b.slice(1)) : -Infinity,
        a ? (gap === 'a' ? -0.5 : -2) + plain(a.slice(1), b, 'a') : -Infinity,
        b ? (gap === 'b' ? -0.5 : -2) + plain(a, b.slice(1), 'b') : -Infinity,
      );
    }
    fc.assert(
      fc.property(short(5), short(5), ends, (a, b, ends) => {
        const scores = stretches(a).flatMap(([a0, a1]) =>
          stretches(b).flatMap(([b0, b1]) => {
            const wholeB = b0 === 0 && b1 === b.length;
            const allowed = {
              global: wholeB && a1 - a0 === a.length,
              local: true,
              fit: wholeB,
              free: a0 * b0 === 0 && (a1 === a.length || b1 === b.length),
            };
            return allowed[ends] ? [plain(a.slice(a0, a1), b.slice(b0, b1))] : [];
          }),
        );
        expect(align(line(a), line(b), { ends, mismatch: -1, gapOpen: -2, gapExtend: -0.5 }).score).toBe(Math.max(...scores));
      }),
    );
    fc.assert(
      fc.property(short(40), short(40), ends, fc.option(fc.nat(5), { nil: undefined }), (a, b, ends, band) => {
        const chain = align(line(a), line(b), { ends, band });
        expectTrue(chain, line(a), line(b));
        const costs = chain.edits.map(({ referenceLength: x, queryLength: y }) => (x && y ? 3 : 5 + 2 * (x + y)));
        expect(chain.score).toBe(costs.reduce((score, cost) => score - cost, 2 * chain.matches));
      }),
    );
  });

  test('a band makes a long pair affordable', () => {
    const long = random(50_000);
    const pair = [line(long), line(long.slice(0, 20_000) + long.slice(20_003))] as const;
    expect(() => align(...pair)).toThrow(expect.objectContaining({ code: 'limit-exceeded' }));
    expect(align(...pair, { band: 10 }).edits).toMatchObject([{ referenceLength: 3, queryLength: 0 }]);
  });

  test.each([{ gapOpen: 10 }, { match: NaN }, { band: -1 }, { ends: 'semi' }])('%o is refused', (options) => {
    expect(() => align(line('A'), line('A'), options as AlignOptions)).toThrow(
      expect.objectContaining({ code: 'invalid-argument' }),
    );
  });
});

describe('alignCollinear', () => {
  test('its edits, merged or not, turn any sequence into any other', () => {
    fc.assert(
      fc.property(short(120), short(120), (a, b) => {
        const chain = alignCollinear(line(a), line(b));
        expect(chain).toMatchObject({ referenceStart: 1, referenceEnd: a.length, queryStart: 1, queryEnd: b.length });
        expectTrue(chain, line(a), line(b));
        expectTrue(chain, line(a), line(b), mergeEdits(chain, line(a), line(b)));
      }),
    );
  });

  test('a stretch replaced by an unrelated one merges into one edit', () => {
    const [a, b] = [2, 3].map((seed) => line(random(500) + random(60, seed) + random(500, 4)));
    const chain = alignCollinear(a!, b!);
    expect(chain.edits.length).toBeGreaterThan(10);
    expect(mergeEdits(chain, a!, b!).length).toBeLessThan(3);
  });

  test('the wavefront finds the cost that the full table does', () => {
    fc.assert(
      fc.property(short(60), short(60), (a, b) => {
        const edits = new Wavefront(Infinity).align(Buffer.from(a), Buffer.from(b), {
          a0: 0,
          a1: a.length,
          b0: 0,
          b1: b.length,
        })!;
        const cost = edits.reduce((sum, { a0, a1, b0, b1 }) => sum + (a1 > a0 && b1 > b0 ? 2 : 3 + a1 - a0 + b1 - b0), 0);
        expect(cost + align(line(a), line(b), { match: 0, mismatch: -2, gapOpen: -4, gapExtend: -1 }).score).toBe(0);
      }),
    );
  });
});
