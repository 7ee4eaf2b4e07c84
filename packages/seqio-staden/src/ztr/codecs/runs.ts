import { BinaryFile } from '@seq/core/toolkit';
import { corrupt, type Output } from './output.js';

/** Runs of words of `size` bytes: a guard byte, a count and the word. A count of 0 stands for the guard itself. */
function expandGuarded(data: Uint8Array, start: number, size: number, output: Output): Uint8Array {
  if (data.length < start || size === 0) throw corrupt('expected the header of run-length data');
  const guard = data[start - 1]!;
  for (let at = start; at < data.length;) {
    const byte = data[at++]!;
    const count = byte === guard ? data[at++] : 0;
    if (count === undefined) throw corrupt('the data end within a run');
    if (count === 0) output.push(byte);
    else {
      output.repeat(data, at, size, count);
      at += size;
    }
  }
  return output.finish();
}

export function decodeRuns(data: Uint8Array, output: Output): Uint8Array {
  const bytes = expandGuarded(data, 6, 1, output);
  // The specification has the length big-endian, and io_lib writes it little-endian.
  if (![true, false].some((littleEndian) => new BinaryFile(data, littleEndian).uint32(1) === bytes.length))
    throw corrupt(`run-length data give ${bytes.length} bytes, which is not the number declared`);
  return bytes;
}

export const decodeWordRuns = (data: Uint8Array, output: Output): Uint8Array => expandGuarded(data, 3, data[1] ?? 0, output);

/** Aligned runs: a word that comes twice is followed by a word whose first byte counts the further copies. */
export function decodeAlignedRuns(data: Uint8Array, output: Output): Uint8Array {
  const size = data[1] ?? 0;
  if (size === 0) throw corrupt('expected a word size above 0');
  for (let at = Math.max(2, size); at < data.length;) {
    let isRun = at + size < data.length;
    for (let index = at; isRun && index < at + size; index++) isRun = data[index] === data[index + size];
    if (isRun && at + 2 * size >= data.length) throw corrupt('the data end within a run');
    output.repeat(data, at, size, isRun ? 2 + data[at + 2 * size]! : 1);
    at += isRun ? 3 * size : size;
  }
  return output.finish();
}
