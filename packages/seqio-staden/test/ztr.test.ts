import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import { parse, type ParseOptions, SeqRecord, serialize } from '@seq/core';
import { encodeText, joinBytes, packIntegers } from '@seq/core/toolkit';
import { formatSuite } from '@seq/testkit';
import { expect, test } from 'vitest';
import { ztr } from '../src/index.js';
import { writeChunks } from '../src/ztr/chunks.js';

// Made-up data as io_lib's encoders store them: see tools/peers/scripts/ztr-encodings.py.
const vectors = JSON.parse(readFileSync(new URL('ztr-encodings.json', import.meta.url), 'utf8'));
const cases = Object.entries<{ raw: string; encoded: string }>(vectors.cases);

const hex = (text: string) => Uint8Array.from(Buffer.from(text, 'hex'));
const chunk = (type: string, data: Uint8Array | string, metadata = '') => ({
  type,
  metadata: encodeText(metadata),
  data: joinBytes([data]),
});
const read = (bytes: Uint8Array, options: ParseOptions<SeqRecord> = {}) => parse(bytes, { format: ztr, ...options })[0]!;
const json = (bytes: Uint8Array) => JSON.parse(JSON.stringify(read(bytes)));
const zlib = (data: Uint8Array, size = data.length) => joinBytes(['\x02', packIntegers([size], 4).reverse(), deflateSync(data)]);
const holding = (...encoded: Uint8Array[]) =>
  writeChunks(3, [
    chunk('HUFF', hex(vectors.codes)),
    chunk('BASE', hex(`00${vectors.calls}`)),
    ...encoded.map((data) => chunk('tEST', data)),
  ]);

const whole = writeChunks(3, [
  chunk('SMP4', packIntegers([0, 10, 11, 20, 21, 30, 31, 40, 41], 2), 'OFFS\x0015\0'),
  chunk('BASE', '\0AG-'),
  chunk('BPOS', packIntegers([0, 0, 1, 1], 4)),
  chunk('CNF4', Uint8Array.of(0, 50, 51, 52, 1, 2, 3, 4, 5, 6, 7, 8, 9)),
  chunk('TEXT', '\0NAME\0made-up\0EMPTY\0\0MACH\0a=b\0\0'),
  chunk('COMM', '\0free text'),
  chunk('CLIP', joinBytes(['\0', packIntegers([1, 3], 4)])),
  chunk('REGN', '\0\0\0\0\x01', 'NAME\0a;b\0'),
]);
const written = serialize([new SeqRecord({ id: 'x', residues: 'GATTACA', quality: [1, 2, 3, 4, 5, 6, 7] })], { format: ztr });

for (const { name, run } of formatSuite(ztr, { samples: { 'raw.ztr': whole, 'compressed.ztr': written } })) test(name, run);

test('reads each kind of chunk', () => {
  expect(json(whole)).toMatchObject({
    id: 'made-up',
    residues: 'AG-',
    quality: [50, 51, 52],
    trace: {
      ...{ A: [-5, -4], C: [5, 6], G: [15, 16], T: [25, 26], peaks: [0, 1, 1], clip: { start: 2, end: 2 } },
      accuracies: { A: [50, 4, 7], C: [1, 5, 8], G: [2, 51, 9], T: [3, 6, 52] },
      comments: [
        ['NAME', 'made-up'],
        ['EMPTY', ''],
        ['MACH', 'a=b'],
        ['', 'free text'],
      ],
      chunks: [{ type: 'REGN', data: 'AAAAAQ==' }],
    },
  });
});

test.each([
  [2, 'T\0\0\0', 'A\0\0\0'],
  [3, 'TYPE\0T\0', 'TYPE\0A\0'],
])('reads the separate channels of version 1.%i', (minor, t, a) => {
  const chunks = [chunk('SAMP', packIntegers([0, 7], 2), t), chunk('SAMP', packIntegers([0, 9], 2), a)];
  expect(json(writeChunks(minor, chunks)).trace).toMatchObject({ A: [9], C: [], T: [7] });
});

test('reads log-odds as Phred scores, and missing scores as 0 with a warning', () => {
  const calls = chunk('BASE', '\0ACG');
  expect(json(writeChunks(3, [calls, chunk('CNF1', Uint8Array.of(0, 251, 0, 30), 'SCALE\0LO\0')])).quality).toEqual([1, 3, 30]);
  expect(json(writeChunks(3, [calls])).quality).toEqual([0, 0, 0]);
  expect(() => read(writeChunks(3, [calls]), { strict: true })).toThrow(/no quality scores/);
});

test.each(cases)('decodes %s', (_, { raw, encoded }) =>
  expect(read(holding(hex(encoded))).trace!.chunks![0]!.data).toEqual(hex(raw).subarray(1)),
);

test.each(cases)('damaged %s give data or a coded error', (_, { encoded }) => {
  const data = hex(encoded);
  for (let at = 0; at < Math.min(data.length, 80); at++) {
    for (const damaged of [data.subarray(0, at), ...[0, 128, 255].map((byte) => data.with(at, byte))]) {
      try {
        read(holding(damaged));
      } catch (error) {
        expect(error).toMatchObject({ name: 'SeqError', offset: expect.any(Number) });
      }
    }
  }
});

test('checks a checksum', () => {
  const checked = (crc: number) => joinBytes([whole, 'CR32', packIntegers([0, 5], 4), '\0', packIntegers([crc], 4)]);
  expect(read(checked(crc32(whole)))).toEqual(read(whole));
  expect(() => read(checked(1))).toThrow(expect.objectContaining({ code: 'checksum-mismatch', offset: whole.length }));
});

const zeros = new Uint8Array(50_000);
const nested = Array.from({ length: 20 }).reduce<Uint8Array>((data) => zlib(data), new Uint8Array(1));

test.each([
  ['a chunk that inflates past the limit', [zlib(zeros)], 'limit-exceeded'],
  ['many chunks that do so together', Array(9).fill(zlib(zeros.subarray(0, 10_000))), 'limit-exceeded'],
  ['runs that pass the limit', [joinBytes(['\x03\x01\x01', ...Array(50).fill(Uint8Array.of(1, 255, 0))])], 'limit-exceeded'],
  ['more data than declared', [zlib(zeros, 100)], 'corrupt'],
  ['a size that the data cannot hold', [zlib(new Uint8Array(1), 2 ** 31)], 'corrupt'],
  ['encodings without end', [nested], 'corrupt'],
  ['an unknown encoding', [Uint8Array.of(99)], 'unsupported'],
])('refuses %s', (_, encoded, code) => {
  const attempt = () => read(holding(...encoded), { limits: { maxInflatedSize: 10_000 } });
  expect(attempt).toThrow(expect.objectContaining({ code, offset: expect.any(Number) }));
});
