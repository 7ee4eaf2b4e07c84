import { defineFormat, read } from '@seq/core';
import { describe, expect, test } from 'vitest';
import { decompressors } from '../src/index.js';
import { SAMPLES, TEXT, XZ_SHA_256 } from './samples.js';

/** Every chunk is an item. */
const format = defineFormat<string>({
  name: 'text',
  binary: true,
  createParser: ({ emit }) => ({ push: (bytes) => emit(Buffer.from(bytes).toString()), end() {} }),
});

/** One buffer is used for every piece, as a file's reader does. */
function* inPieces(whole: Uint8Array, size: number) {
  const buffer = new Uint8Array(size);
  for (let at = 0; at < whole.length; at += size) {
    buffer.set(whole.subarray(at, at + size));
    yield buffer.subarray(0, Math.min(size, whole.length - at));
  }
}

const open = (packed: Uint8Array, size = 65_536) => read(inPieces(packed, size), { format, decompressors });
const unpack = async (packed: Uint8Array, size?: number) => (await open(packed, size).toArray()).join('');

test('xz checked by SHA-256 may be followed by xz with another check', async () => {
  expect(await unpack(Buffer.concat([XZ_SHA_256[0], Buffer.alloc(4), SAMPLES.xz[0]]))).toBe(TEXT + TEXT);
});

describe.each([...Object.entries(SAMPLES), ['xz', XZ_SHA_256]])('%s (%#)', (name, [small, empty, large]) => {
  test.each([1, 7, 65_536])('reads streams that were joined, in pieces of %i', async (size) => {
    expect(await unpack(Buffer.concat([empty, small, empty, small]), size)).toBe(TEXT + TEXT);
    expect(await unpack(empty, size)).toBe('');
  });

  test('refuses a file that is cut short, also in a later stream', async () => {
    const whole = Buffer.concat([small, small]);
    for (let length = 10; length < whole.length; length += 3) {
      if (length === small.length) continue;
      await expect(unpack(whole.subarray(0, length))).rejects.toMatchObject({ code: 'truncated', offset: expect.any(Number) });
    }
  });

  test('gives no wrong text for a changed bit, and does not pass over text at the end', async () => {
    for (let at = 10; at < small.length; at++) {
      const changed = Buffer.from(small);
      changed[at] ^= 1 << (at % 8);
      expect([TEXT, 'corrupt', 'truncated']).toContain(await unpack(changed).catch(({ code }) => code));
    }
    await expect(unpack(Buffer.concat([small, Buffer.from(TEXT)]))).rejects.toMatchObject({ code: 'corrupt' });
  });

  test('reads two files in step, while a third is left early', async () => {
    const readers = [open(large), open(large), open(large)];
    const texts = ['', ''];
    await readers[2].read();
    for (let pair; (pair = [await readers[0].read(), await readers[1].read()]).some((text) => text !== undefined);) {
      await readers[2].close();
      pair.forEach((text = '', index) => (texts[index] += text));
    }
    expect(texts.map((text) => text === TEXT.repeat(20_000))).toEqual([true, true]);
  });

  test('is refused without the option, which the error names', async () => {
    const reason = expect.stringMatching(new RegExp(`${name}.*"decompressors"`));
    await expect(read(small, { format }).toArray()).rejects.toMatchObject({ code: 'unsupported-compression', reason });
  });
});
