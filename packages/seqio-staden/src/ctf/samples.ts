import { type Limits, type PerBase, SeqError } from '@seq/core';
import { limitError } from '@seq/core/toolkit';
import type { Cursor } from './cursor.js';
import { phrases } from './phrases.js';

const LONGEST_RUN = 127;
const NEXT_BYTE = 254;
const NEXT_WORD = 255;

/** Each unpacker fills `values`, which start as zeros, and returns how many the data hold, or -1 if they make no sense. */
type Unpacker = (data: Uint8Array, values: Int32Array) => number;

const unpackWords: Unpacker = (data, values) => {
  values.forEach((_, at) => (values[at] = (data[2 * at]! << 8) | data[2 * at + 1]!));
  return data.length / 2;
};

const unpackBytes: Unpacker = (data, values) => {
  let [count, carry] = [0, 0];
  for (const byte of data) {
    if (byte === 1 || byte === 254) carry += byte === 1 ? -252 : 252;
    else [values[count++], carry] = [carry + byte - 128, 0];
  }
  return count;
};

function unpackCodes(data: Uint8Array, values: Int32Array, table: readonly (readonly number[])[]): number {
  let [count, at] = [0, 0];
  while (at < data.length) {
    const byte = data[at++]!;
    if (byte <= LONGEST_RUN) count += byte;
    else if (byte === NEXT_BYTE) values[count++] = data[at++]! - 128;
    else if (byte === NEXT_WORD) values[count++] = (data[at++]! << 8) | data[at++]!;
    else if (byte - 128 >= table.length) return -1;
    else for (const value of table[byte - 128]!) values[count++] = value;
  }
  return at === data.length ? count : -1;
}

const UNPACKERS: readonly Unpacker[] = [
  unpackWords,
  unpackBytes,
  (data, values) =>
    unpackCodes(
      data,
      values,
      Array.from({ length: 126 }, (_, code) => [code - 63]),
    ),
  (data, values) => unpackCodes(data, values, phrases()),
];

/** Reads past the section of samples, and returns a function that decodes them. */
export function readSamples(cursor: Cursor, { maxInflatedSize }: Limits): () => PerBase<Int32Array> {
  const { offset } = cursor;
  const field = (): number => cursor.number('the header of the samples');
  const [rounds, packing, count, size] = [field(), field(), field(), field()];
  cursor.mark();
  const data = cursor.bytes(size, 'the samples');
  const unpack = UNPACKERS[packing];
  if (!unpack || rounds > 4)
    throw new SeqError('unsupported', `expected prediction 0 to 4 and packing 0 to 3, found ${rounds} and ${packing}`, {
      offset,
    });
  const mismatch = (): SeqError => new SeqError('corrupt', `the data do not hold four channels of ${count} samples`, { offset });
  if (4 * count > LONGEST_RUN * size) throw mismatch();
  if (8 * count > maxInflatedSize) throw limitError('maxInflatedSize', maxInflatedSize, 'the size of the samples', { offset });

  return () => {
    const values = new Int32Array(4 * count);
    if (unpack(data, values) !== values.length) throw mismatch();
    function channel(index: number): Int32Array {
      const samples = values.subarray(index * count, (index + 1) * count);
      for (let round = 0; round < rounds; round++) for (let at = 1; at < count; at++) samples[at]! += samples[at - 1]!;
      return samples.map((sample) => sample & 0xffff);
    }
    return { A: channel(0), G: channel(1), C: channel(2), T: channel(3) };
  };
}
