import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { parse, read } from '../src/index.js';
import { readFile } from '../src/node.js';
import { format, ids, inPieces, TEXT } from './words.js';

const folder = mkdtempSync(join(tmpdir(), 'seq-gzip-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fromFile(content: Uint8Array) {
  writeFileSync(join(folder, 'in'), content);
  return readFile(join(folder, 'in'), { format }).toArray();
}

const MEMBERS = Buffer.concat(['one AC', 'GT\ntwo GG', '', 'CC\n', ''].map((part) => gzipSync(part)));

describe.each([
  ["core's own inflater", (content: Uint8Array) => read(content, { format }).toArray()],
  ["Node's zlib", fromFile],
])('gzip through %s', (_, load) => {
  test('reads every member', async () => {
    expect(await load(MEMBERS)).toEqual(parse(TEXT, { format }));
  });

  test('reads a file that was compressed twice', async () => {
    expect(ids(await load(gzipSync(MEMBERS)))).toEqual(['one', 'two']);
  });

  test('is not misled by what looks like a header inside a member', async () => {
    const text = Buffer.from('o\x1f\x8b\x08\x00e ACGT\n', 'latin1');
    expect(await load(gzipSync(text, { level: 0 }))).toEqual(parse(text, { format }));
  });

  test('refuses a file that is cut short anywhere', async () => {
    const whole = gzipSync(TEXT);
    for (let length = 2; length < whole.length; length++) {
      await expect(load(whole.subarray(0, length))).rejects.toMatchObject({ code: 'truncated' });
    }
  });

  test('refuses a wrong checksum', async () => {
    const damaged = gzipSync(TEXT);
    damaged[damaged.length - 6]! ^= 1;
    await expect(load(damaged)).rejects.toMatchObject({ code: 'corrupt' });
  });

  test.each([
    ['bzip2', [...Buffer.from('BZh91AY&SY')]],
    ['xz', [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0]],
    ['zstd', [0x28, 0xb5, 0x2f, 0xfd, 0]],
  ])('says what to do with a %s file', async (name, magic) => {
    const reason = expect.stringContaining(`${name} -dc`);
    await expect(load(Uint8Array.from(magic))).rejects.toMatchObject({ code: 'unsupported-compression', reason });
  });
});

test('where the chunks of a gzip stream are cut never matters', () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 60 }), async (size) => {
      expect(ids(await read(inPieces(MEMBERS, size), { format }).toArray())).toEqual(['one', 'two']);
    }),
    { numRuns: 25 },
  ));

test('zeros may pad a gzip file, but data after them is not dropped in silence', async () => {
  expect(await fromFile(Buffer.concat([MEMBERS, Buffer.alloc(512)]))).toHaveLength(2);
  await expect(fromFile(Buffer.concat([MEMBERS, Buffer.alloc(512), MEMBERS]))).rejects.toMatchObject({ code: 'corrupt' });
});

test('parse points to read for gzip', () => {
  expect(() => parse(MEMBERS, { format })).toThrow('use read()');
});
