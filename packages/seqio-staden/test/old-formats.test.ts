import { parse } from '@seq/core';
import { joinBytes, packIntegers } from '@seq/core/toolkit';
import { formatSuite } from '@seq/testkit';
import { describe, expect, test } from 'vitest';
import { phrases } from '../src/ctf/phrases.js';
import { alf, ctf } from '../src/index.js';

const numbers = (...values: number[]) => packIntegers(values, 4);
const json = (value: unknown) => JSON.parse(JSON.stringify(value));

describe('ctf', () => {
  const mark = numbers(523_747);
  const section = (id: number, ...body: (Uint8Array | string)[]) =>
    joinBytes([numbers(id, joinBytes(body).length), ...body, mark]);
  const file = (...sections: Uint8Array[]) => joinBytes([mark, ...sections, section(999)]);
  const samples = (rounds: number, packing: number, count: number, data: ArrayLike<number>) =>
    section(2, numbers(rounds, packing, count, data.length), mark, Uint8Array.from(data));
  const read = (bytes: Uint8Array) => json(parse(bytes, { format: ctf })[0]);
  const calls = section(11, numbers(3), mark, 'AcN');
  const whole = file(
    calls,
    section(12, numbers(3), mark, Uint8Array.of(33, 255, 1, 32, 254, 0, 8)),
    samples(1, 3, 2, [128 + 33, 4, 254, 228, 128 + 4]),
    section(77, 'unknown'),
    section(3, numbers(1, 4, 1, 100, 13), 'NAME=made-up\n'),
    section(5, numbers(3), '\x0a\x14\x1e'),
  );

  for (const { name, run } of formatSuite(ctf, { samples: { 'read.ctf': whole } })) test(name, run);

  test('reads each section', () => {
    expect(read(whole)).toMatchObject({
      ...{ id: 'made-up', residues: 'AcN', quality: [10, 20, 30] },
      trace: { A: [1, 2], G: [0, 0], C: [0, 0], T: [100, 98], peaks: [1, 257, 217], clip: { start: 2, end: 3 } },
    });
  });

  test('reads the oldest calls, and four accuracies', () => {
    const old = file(
      section(1, numbers(2), mark, Uint8Array.of(5, 8, 7, 2)),
      section(4, numbers(2), Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8)),
    );
    expect(read(old)).toMatchObject({ residues: 'CT', quality: [3, 8], trace: { peaks: [5, 12], accuracies: { G: [5, 6] } } });
  });

  test.each([
    [0, [1, 44, 0, 5, 0, 0, 0, 100]],
    [1, [254, 176, 133, 128, 228]],
    [2, [255, 1, 44, 128 + 68, 1, 254, 228]],
    [3, [255, 1, 44, 128 + 31, 254, 228]],
  ])('unpacks packing %i', (packing, data) => {
    expect(read(file(samples(0, packing, 1, data))).trace).toMatchObject({ A: [300], G: [5], C: [0], T: [100] });
  });

  test('has 124 phrases', () => expect([phrases().length, phrases()[124]]).toEqual([125, [-1, 0, 0, 0, -1]]));

  test.each([
    ['more samples than the data could hold', file(samples(3, 3, 2 ** 30, [1])), 'corrupt'],
    ['too few samples', file(samples(3, 3, 2, [7])), 'corrupt'],
    ['too few scores', file(calls, section(5, numbers(1), 'a')), 'corrupt'],
    ['a huge number of peaks', file(section(12, numbers(2 ** 31), mark)), 'truncated'],
    ['a file with no end', whole.subarray(0, -12), 'truncated'],
  ])('refuses %s', (_, bytes, code) =>
    expect(() => read(bytes)).toThrow(expect.objectContaining({ code, offset: expect.any(Number) })),
  );
});

describe('alf', () => {
  function file(parts: Record<string, Uint8Array | string>): Uint8Array {
    const index = Buffer.alloc(512 + 128 * Object.keys(parts).length);
    let offset = index.length;
    Object.entries(parts).forEach(([label, data], number) => {
      const at = 512 + 128 * number;
      index.write(`ALF ${label}`, at + 6);
      index.writeUInt32LE(data.length, at + 46);
      index.writeUInt32LE(offset, at + 54);
      offset += data.length;
    });
    return joinBytes([index, ...Object.values(parts)]);
  }
  const samples = joinBytes([new Uint8Array(396), Uint8Array.of(1, 1, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0)]);
  const calls = 'G\t  1\t    0.4\t  43.5\r\nR\t  2\t    1.9\t  46.5\r\n';
  const whole = file({ 'Experimental notes': 'Made up\n\n', 'Processed data Clone 1': samples, 'Sequence data Clone 1': calls });

  for (const { name, run } of formatSuite(alf, { samples: { 'read.alf': whole } })) test(name, run);

  test('reads calls with their ambiguity codes, peaks, samples and notes', () => {
    expect(json(parse(whole, { format: alf, source: 'gel.alf' }))).toMatchObject([
      {
        id: 'gel',
        residues: 'GR',
        trace: { A: [257, 5], C: [2, 6], G: [3, 7], T: [4, 8], peaks: [0, 1], comments: [['COMM', 'Made up']] },
      },
    ]);
  });

  test('reads every clone, and raw data where none are processed', () => {
    const two = file({ 'Sequence data Clone 1': calls, 'Raw data Clone 2': samples });
    const records = parse(two, { format: alf, source: 'gel.alf' });
    expect(records.map(({ id, residues, trace }) => [id, residues, trace!.sampleCount])).toEqual([
      ['gel_1', 'GR', 0],
      ['gel_2', '', 2],
    ]);
  });

  test('refuses a line that is no call', () => {
    const bad = file({ 'Sequence data Clone 1': `${calls}G x\n` });
    expect(() => parse(bad, { format: alf })).toThrow(expect.objectContaining({ code: 'syntax', offset: 640 + calls.length }));
  });
});
