import { BinaryFile, joinBytes, packIntegers } from '@seq/core/toolkit';
import { corrupt, type Output } from './output.js';

type WordSize = 1 | 2 | 4;

const DELTA_CODES = { 1: 64, 2: 65, 4: 66 };
const NARROW_CODES = { 2: 70, 4: 71 };
/** In narrowed data, this byte says that a whole word follows. */
const ESCAPE = 0x80;
const FOLLOW_TABLE_SIZE = 256;

/** The big-endian words from `start` to the end. */
export function wordsOf(data: Uint8Array, start: number, size: WordSize): Int32Array {
  if (data.length < start || (data.length - start) % size !== 0) throw corrupt(`expected whole words of ${size} bytes`);
  return new BinaryFile(data).integers(start, (data.length - start) / size, size);
}

/** Undoes one to three rounds of replacing each word with its difference from the last. */
export function decodeDeltas(data: Uint8Array, size: WordSize): Uint8Array {
  const rounds = data[1] ?? 0;
  if (rounds < 1 || rounds > 3) throw corrupt(`expected 1 to 3 rounds of differences, found ${rounds}`);
  const words = wordsOf(data, Math.max(2, size), size);
  for (let round = 0; round < rounds; round++) for (let at = 1; at < words.length; at++) words[at]! += words[at - 1]!;
  return packIntegers(words, size);
}

export function encodeDeltas(data: Uint8Array, size: WordSize, rounds: number): Uint8Array {
  const words = wordsOf(data, 0, size);
  for (let round = 0; round < rounds; round++) for (let at = words.length - 1; at > 0; at--) words[at]! -= words[at - 1]!;
  const header = Uint8Array.of(DELTA_CODES[size], rounds, 0, 0).subarray(0, Math.max(2, size));
  return joinBytes([header, packIntegers(words, size)]);
}

/** Widens signed bytes into words. */
export function decodeNarrowed(data: Uint8Array, size: 2 | 4, output: Output): Uint8Array {
  for (let at = 1; at < data.length;) {
    const byte = data[at++]!;
    if (byte === ESCAPE) {
      output.repeat(data, at, size, 1);
      at += size;
    } else {
      for (let filled = 1; filled < size; filled++) output.push(byte > ESCAPE ? 255 : 0);
      output.push(byte);
    }
  }
  return output.finish();
}

export function encodeNarrowed(data: Uint8Array, size: 2 | 4): Uint8Array {
  const bytes = new Uint8Array(1 + data.length + data.length / size);
  bytes[0] = NARROW_CODES[size];
  let length = 1;
  wordsOf(data, 0, size).forEach((word, index) => {
    const value = size === 2 ? (word << 16) >> 16 : word;
    const fits = Math.abs(value) < ESCAPE;
    bytes[length++] = fits ? value : ESCAPE;
    for (let at = 0; !fits && at < size; at++) bytes[length++] = data[index * size + at]!;
  });
  return bytes.subarray(0, length);
}

/** A table gives the likeliest byte after each byte, and the data say how far short of it the real one falls. */
export function decodeFollowers(data: Uint8Array): Uint8Array {
  const bytes = data.slice(1 + FOLLOW_TABLE_SIZE);
  for (let at = 1; at < bytes.length; at++) bytes[at] = data[1 + bytes[at - 1]!]! - bytes[at]!;
  return bytes;
}

/** Words stored as ten times their binary logarithm. */
export function decodeLogarithms(data: Uint8Array): Uint8Array {
  return packIntegers(
    wordsOf(data, 2, 2).map((word) => Math.floor(2 ** (word / 10)) - 1),
    2,
  );
}
