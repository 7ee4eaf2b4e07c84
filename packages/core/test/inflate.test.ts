import { Readable } from 'node:stream';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { gunzip } from '../src/io/gzip/gunzip.js';
import { inPieces } from './words.js';

async function unpack(packed: Uint8Array, size: number) {
  const pieces = [];
  for await (const piece of gunzip(Readable.from(inPieces(packed, size)))) pieces.push(piece.slice());
  return Buffer.concat(pieces);
}

const strategy = fc.constantFrom(constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_HUFFMAN_ONLY, constants.Z_RLE);
const run = fc.tuple(fc.uint8Array({ maxLength: 300, size: 'max' }), fc.integer({ min: 1, max: 30 }));
const member = fc
  .tuple(fc.array(run, { maxLength: 6 }), fc.integer({ min: 0, max: 9 }), strategy)
  .map(([runs, level, strategy]) =>
    gzipSync(Buffer.concat(runs.flatMap(([bytes, count]) => Array(count).fill(bytes))), { level, strategy }),
  );

test('agrees with zlib on any members, however they are cut', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(member, { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: 500 }),
      async (members, size) => {
        const packed = Buffer.concat(members);
        expect((await unpack(packed, size)).equals(gunzipSync(packed))).toBe(true);
      },
    ),
    { numRuns: 60 },
  ));

test.each([0, 6])('unpacks a long member that holds gzip itself, without a timer (level %i)', async (level) => {
  const timers = vi.spyOn(globalThis, 'setTimeout');
  const content = Buffer.concat(Array.from({ length: 3000 }, (_, index) => gzipSync(`${index}`.repeat(60), { level: 0 })));
  expect((await unpack(gzipSync(content, { level }), 70_000)).equals(content)).toBe(true);
  expect(timers).not.toHaveBeenCalled();
  timers.mockRestore();
});

test('passes over the extra field, name, comment and checksum of a header', async () => {
  const header = Buffer.from('\x1f\x8b\x08\x1e\0\0\0\0\0\x03\x02\0xyname\0comment\0cc', 'latin1');
  expect(String(await unpack(Buffer.concat([header, gzipSync('text').subarray(10)]), 1))).toBe('text');
});

test('a changed bit gives a coded error, or makes no difference', async () => {
  const text = Array.from({ length: 40 }, (_, index) => `read ${index * index}`).join('\n');
  const whole = gzipSync(text);
  for (let bit = 0; bit < 8 * whole.length; bit++) {
    const damaged = Buffer.from(whole);
    damaged[bit >> 3] ^= 1 << (bit & 7);
    expect([text, 'corrupt', 'truncated']).toContain(await unpack(damaged, 999).then(String, ({ code }) => code));
  }
});
