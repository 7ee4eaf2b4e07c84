import { applyEdits, diffSequences } from '@seq/diff';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DNA, flip, mutate, random, splice, turn } from './support.js';

function diff(older: string, newer: string, circular = false) {
  const result = diffSequences({ residues: older, circular }, { residues: newer });
  expect(applyEdits({ residues: older }, result) === newer.toUpperCase()).toBe(true);
  return result;
}
const kinds = (older: string, newer: string) => diff(older, newer).edits.map(({ kind }) => kind);

describe('edits', () => {
  test('letter case is no change', () => {
    expect(diff(DNA, DNA.toLowerCase())).toEqual({ identical: true, compared: true, edits: [], origin: 1, reversed: false });
  });

  test('each edit has its place on both sides', () => {
    expect(diff('AACCGGTTACGATCGGATTACAGGCATCA', 'AACCGGAAATTACGATCTGATTACAGATCA').edits).toEqual([
      { kind: 'insertion', oldStart: 7, newStart: 7, old: '', new: 'AAA' },
      { kind: 'substitution', oldStart: 15, newStart: 18, old: 'G', new: 'T' },
      { kind: 'deletion', oldStart: 24, newStart: 27, old: 'GC', new: '' },
    ]);
  });

  test('an indel in a repeat takes its leftmost place', () => {
    expect(diff('GTCAAAAAGT', 'GTCAAAAGT').edits).toMatchObject([{ oldStart: 4, old: 'A' }]);
  });

  test('a stretch replaced by an unrelated one is one edit', () => {
    expect(kinds(DNA, splice(DNA, 1000, 400, random(700, 2)))).toEqual(['replacement']);
  });

  test('a stretch turned round is an inversion', () => {
    expect(kinds(DNA, mutate(splice(DNA, 1001, 500, flip(DNA.slice(1000, 1500))), 100))).toEqual(['substitution', 'inversion']);
  });

  test('empty sequences gain and lose everything', () => {
    expect([kinds('', 'ACGT'), kinds('ACGT', '')]).toEqual([['insertion'], ['deletion']]);
  });

  test('proteins are diffed, and never taken for the other strand', () => {
    const [older, newer] = ['AAAAAAAAAACCCCCCCCCC', 'GGGGGGGGGGTTTTTTTTTT'].map((residues) => ({
      residues,
      alphabet: 'protein' as const,
    }));
    expect(diffSequences(older!, newer!)).toMatchObject({ reversed: false, edits: [{ kind: 'substitution' }] });
  });

  test('a side without residues is not compared, and has no edits to apply', () => {
    const result = diffSequences({ residues: DNA }, { residues: '', length: 3000 });
    expect(result).toMatchObject({ identical: false, compared: false, edits: [] });
    expect(() => applyEdits({ residues: DNA }, result)).toThrow(expect.objectContaining({ code: 'no-residues' }));
  });

  test('edits do not apply to another sequence', () => {
    expect(() => applyEdits({ residues: mutate(DNA, 9) }, diff(DNA, mutate(DNA, 9)))).toThrow(/at 9 does not fit/);
  });
});

describe('strand and origin', () => {
  test.each([1, 5, 1500, 2999])('a circle read from %i residues on is the same molecule', (by) => {
    expect(diff(DNA, turn(DNA, by), true)).toMatchObject({ identical: false, edits: [], origin: by + 1 });
  });

  test('a near palindrome that was turned round has no edits', () => {
    const hairpin = `${DNA.slice(0, 200)}GGG${flip(DNA.slice(0, 200))}`;
    expect(diff(hairpin, flip(hairpin))).toMatchObject({ reversed: true, edits: [] });
  });

  test('a line has no origin to move, unless the caller says that it is a circle', () => {
    expect(kinds(DNA, turn(DNA, 500))).toEqual(['deletion', 'insertion']);
    expect(diffSequences({ residues: DNA }, { residues: turn(DNA, 500) }, { circular: true }).origin).toBe(501);
  });

  test('an insertion at the origin does not move it', () => {
    expect(diff(DNA, random(40, 5) + DNA, true)).toMatchObject({ origin: 1, edits: [{ kind: 'insertion' }] });
  });

  test('a repetitive circle, which has no anchors, is recognised too', () => {
    const circle = `${'AC'.repeat(5000)}G`;
    expect(diff(circle, turn(circle, 3001), true).edits).toEqual([]);
  });

  test("an edit keeps each record's own coordinates through a flip and a turn", () => {
    const result = diff(DNA, flip(turn(mutate(DNA, 100), 1000)), true);
    expect(result).toMatchObject({ reversed: true, origin: 1001, edits: [{ oldStart: 100, newStart: 901 }] });
  });
});

describe('hard inputs', () => {
  test('a genome with thousands of edits gives exactly those', () => {
    const genome = random(400_000, 3);
    const edited = genome.replace(/(.{100})(.)(.{97}).{2}/g, (_, head, base, tail) => head + flip(base) + tail);
    expect(diff(genome, edited).edits).toHaveLength(4000);
  });

  test('unrelated sequences are one edit', () => {
    expect(kinds(random(300_000, 1), random(310_000, 2))).toEqual(['replacement']);
  });

  test('edits within a long tandem repeat are found', () => {
    const satellite = random(171, 4).repeat(1000);
    expect(kinds(satellite, splice(mutate(mutate(satellite, 500), 170_000), 80_000, 5))).toEqual([
      'substitution',
      'deletion',
      'substitution',
    ]);
  });

  test('a run of one letter with scattered differences ends, with a true answer', () => {
    const run = 'A'.repeat(500_000);
    expect(kinds(run, `${'A'.repeat(99)}C`.repeat(5000))).toHaveLength(5000);
  });
});

describe('properties', () => {
  const short = (letters: string) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 60, size: 'max' });

  test('applying the edits to any old sequence gives the new one', () => {
    const pair = fc.constantFrom('AC', 'ACGT', 'ACGTUNacgt-').chain((letters) => fc.tuple(short(letters), short(letters)));
    fc.assert(
      fc.property(pair, fc.boolean(), ([a, b], circular) => void diff(a, b, circular)),
      { numRuns: 500 },
    );
  });
});
