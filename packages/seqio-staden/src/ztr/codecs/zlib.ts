import { SeqError } from '@seq/core';
import { BinaryFile, joinBytes, packIntegers } from '@seq/core/toolkit';
// This entry point runs everywhere. The default one loads Node's worker threads.
import { unzlibSync, zlibSync } from 'fflate/browser';
import { type Allocate, corrupt } from './output.js';

const HEADER_SIZE = 5;
const SMALLEST_STREAM = 8;
/** Deflate cannot shrink data by more than this. */
const MAX_RATIO = 1032;

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]!) % 65_521;
    high = (high + low) % 65_521;
  }
  return high * 65_536 + low;
}

export function decodeZlib(data: Uint8Array, allocate: Allocate): Uint8Array {
  if (data.length < HEADER_SIZE + SMALLEST_STREAM) throw corrupt('the zlib data are cut short');
  const size = new BinaryFile(data, true).uint32(1);
  if (size > MAX_RATIO * data.length) throw corrupt(`${data.length} bytes of zlib data cannot hold the ${size} declared`);
  // Given a buffer, fflate never grows it, so the declared size caps the memory.
  const out = allocate(size);
  let bytes: Uint8Array;
  try {
    bytes = unzlibSync(data.subarray(HEADER_SIZE), { out });
  } catch (cause) {
    throw new SeqError('corrupt', 'the zlib data are damaged', { cause });
  }
  if (bytes.length !== size || adler32(bytes) !== new BinaryFile(data).uint32(data.length - 4))
    throw corrupt('the zlib data do not match their size and checksum');
  return bytes;
}

export function encodeZlib(data: Uint8Array): Uint8Array {
  return joinBytes([Uint8Array.of(2), packIntegers([data.length], 4).reverse(), zlibSync(data)]);
}
