import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Feature, findQualityRange, recordFromJSON, SeqRecord, Trace, trimByQuality } from '../src/index.js';
import { BASES, perBase } from '../src/toolkit.js';

const trace = new Trace({
  A: [1, 9, 1, 0, 0, 0, 0, 0, 0, 2, 6, 2],
  C: [0, 0, 0, 1, 8, 1, 0, 0, 0, 0, 0, 0],
  G: [0, 0, 0, 0, 0, 0, 1, 7, 1, 0, 0, 0],
  T: [3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -4],
  peaks: [1, 4, 7, 10],
  accuracies: { A: [5, 1, 0, 40], C: [0, 20, 0, 0], G: [0, 0, 30, 2], T: [3, 0, 0, 0] },
  clip: { start: 2, end: 4 },
  header: { format: 'scf', version: '3.00', codeSet: 2 },
  comments: [
    ['NAME ', ' one '],
    ['', 'free text'],
  ],
  privateData: Uint8Array.of(0, 200, 255),
  tags: [{ name: 'LANE', number: 1, type: 4, elementSize: 2, count: 1, data: Uint8Array.of(0, 7) }],
  chunks: [{ type: 'REGN', metadata: new Uint8Array(0), data: Uint8Array.of(0, 0, 0, 2) }],
});
const record = new SeqRecord({ id: 'one', residues: 'ACGA', quality: [5, 20, 30, 40], trace });
const tallestAtPeaks = (one: Trace) =>
  Array.from(one.peaks, (peak) => BASES.reduce((a, b) => (one[b][peak]! > one[a][peak]! ? b : a))).join('');

describe('Trace', () => {
  test('survives JSON and structuredClone whole', () => {
    expect(recordFromJSON(JSON.parse(JSON.stringify(record)))).toStrictEqual(record);
    expect(recordFromJSON(structuredClone(record))).toStrictEqual(record);
    expect(trace.with({ privateData: Uint8Array.of(0, 200, 254) })).not.toEqual(trace);
  });

  test('finds a comment despite padding', () =>
    expect([trace.comment('NAME'), trace.comment('MACH')]).toEqual(['one', undefined]));

  test('reversing a read reverses samples, swaps channels and mirrors peaks', () => {
    const { residues, trace: flipped } = record.reverseComplement();
    expect([residues, tallestAtPeaks(flipped!)]).toEqual(['TCGT', 'TCGT']);
    expect(flipped!.toJSON()).toMatchObject({
      A: [-4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3],
      peaks: [1, 4, 7, 10],
      accuracies: { A: [0, 0, 0, 3], C: [2, 30, 0, 0], G: [0, 0, 20, 0], T: [40, 0, 1, 5] },
      clip: { start: 1, end: 3 },
    });
    expect(flipped!.reverseComplement()).toEqual(trace);
  });

  test('truncating cuts halfway to the neighbouring peaks', () => {
    expect(record.truncate(1, 2).trace!.toJSON()).toMatchObject({ A: [1, 9, 1, 0, 0, 0], clip: { start: 2, end: 2 } });
    const middle = record.truncate(2, 3).trace!;
    expect(middle.toJSON()).toMatchObject({ C: [1, 8, 1, 0, 0, 0], peaks: [1, 4], accuracies: { G: [0, 30] }, clip: undefined });
    expect(middle.comments).toEqual(trace.comments);
    expect(trace.truncate(1, 1).clip).toEqual({ start: 2, end: 1 });
    expect(trace.truncate(1, 4)).toEqual(trace);
  });

  test('truncating and reversing commute', () => {
    const gaps = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 12 });
    fc.assert(
      fc.property(gaps, fc.nat(), fc.nat(), (steps, a, b) => {
        let peak = 0;
        const peaks = steps.map((step) => (peak += step));
        const whole = new Trace({ ...perBase((_, index) => Array.from({ length: peak + 3 }, (_, at) => 4 * at + index)), peaks });
        const [start, end] = [a, b].map((value) => 1 + (value % peaks.length)).sort((x, y) => x - y) as [number, number];
        const other = whole.reverseComplement().truncate(peaks.length + 1 - end, peaks.length + 1 - start);
        expect(whole.truncate(start, end).reverseComplement()).toEqual(other);
      }),
    );
  });

  test('peaks stay with their calls when there are too few', () => {
    const partial = trace.with({ peaks: [1, 5], callCount: 4 });
    expect([...partial.reverseComplement().peaks]).toEqual([-1, -1, 6, 10]);
    expect(partial.reverseComplement().reverseComplement()).toEqual(partial);
    expect(partial.truncate(3, 4).toJSON()).toMatchObject({ peaks: [], callCount: 2, A: [...trace.A] });
  });

  test('peaks without samples keep pointing into their own file', () => {
    const bare = new Trace({ ...perBase(() => []), peaks: [10, 22, 40] });
    expect([[...bare.truncate(2, 3).peaks], [...bare.reverseComplement().peaks]]).toEqual([
      [22, 40],
      [10, 28, 40],
    ]);
  });

  test.each([
    ['invalid-argument', () => trace.with({ A: [1.5] })],
    ['invalid-argument', () => trace.with({ accuracies: perBase(() => [256]) })],
    ['syntax', () => trace.with({ privateData: 'not Base64!' })],
    ['out-of-range', () => trace.with({ clip: { start: 2, end: 5 } })],
    ['out-of-range', () => trace.truncate(0, 2)],
  ])('refuses bad values with %s', (code, make) => expect(make).toThrow(expect.objectContaining({ code })));
});

describe('quality trimming', () => {
  test('keeps a stretch across a lone poor call', () => {
    const quality = [2, 3, 40, 40, 40, 10, 40, 40, 2];
    expect(findQualityRange(quality)).toEqual({ start: 3, end: 8 });
    expect(findQualityRange(quality, { cutoff: 0.01 })).toEqual({ start: 3, end: 5 });
  });

  test('finds the stretch with the highest sum', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 0, max: 40 }), { maxLength: 25 }), (quality) => {
        const sum = (from: number, to: number) => quality.slice(from, to).reduce((total, q) => total + 0.05 - 10 ** (-q / 10), 0);
        const best = Math.max(0, ...quality.flatMap((_, from) => quality.map((_, last) => sum(from, last + 1))));
        const range = findQualityRange(quality);
        expect(range ? sum(range.start - 1, range.end) : 0).toBeCloseTo(best, 9);
      }),
    );
  });

  test('cuts qualities, trace and features too', () => {
    const trimmed = trimByQuality(record.with({ features: [new Feature({ type: 'misc_feature', location: '3..4' })] }));
    expect([trimmed.residues, [...trimmed.quality!], tallestAtPeaks(trimmed.trace!)]).toEqual(['CGA', [20, 30, 40], 'CGA']);
    expect(trimmed.features[0]!.toJSON().location).toBe('2..3');
  });

  test('a read with no good call becomes empty', () => {
    const { length, quality, trace: rest } = trimByQuality(record.with({ quality: [1, 2, 3, 4] }));
    expect([length, quality!.length, rest!.sampleCount, rest!.callCount]).toEqual([0, 0, 0, 0]);
  });

  test('needs qualities and a cutoff between 0 and 1', () => {
    expect(() => trimByQuality(record.with({ quality: undefined }))).toThrow(expect.objectContaining({ code: 'missing-data' }));
    expect(() => trimByQuality(record, { cutoff: 20 })).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
  });
});
