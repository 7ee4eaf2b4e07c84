import { type Field, SeqError, type TraceChunk } from '@seq/core';
import { BinaryFile, crc32, decodeText, hasMagic, joinBytes, locate, packIntegers, quote } from '@seq/core/toolkit';

export const MAGIC = '\xaeZTR\r\n\x1a\n';
const HEADER_SIZE = 10;

/** A chunk as it is stored, and where in the file it starts. */
export interface Chunk extends TraceChunk {
  readonly offset: number;
}

/** Runs `step`, and says in its error which chunk it was reading. */
export function inChunk<T>({ type, offset }: Chunk, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof SeqError ? locate(error, { offset }, `in the chunk ${quote(type)}, ${error.reason}`) : error;
  }
}

/** A file's minor version and its chunks, without those that hold checksums, which are checked. */
export function readChunks(bytes: Uint8Array): { minor: number; chunks: Chunk[] } {
  if (!hasMagic(bytes, MAGIC))
    throw new SeqError('syntax', 'expected the eight bytes with which a ZTR file starts', { offset: 0 });
  const file = new BinaryFile(bytes);
  const [major, minor] = file.section(MAGIC.length, 2, 'the version');
  if (major !== 1) throw new SeqError('unsupported', `expected ZTR version 1, found ${major}`, { offset: MAGIC.length });
  const chunks: Chunk[] = [];
  for (let offset = HEADER_SIZE, checkedTo = 0; offset < bytes.length;) {
    const type = String.fromCharCode(...file.section(offset, 4, 'the type of a chunk'));
    const what = `the chunk ${quote(type)}`;
    const metadata = file.section(offset + 8, file.uint32(offset + 4, what), what);
    const start = offset + 12 + metadata.length;
    const data = file.section(start, file.uint32(start - 4, what), what);
    if (type !== 'CR32') chunks.push({ type, metadata, data, offset });
    else if (data.length === 5 && file.uint32(start + 1) === crc32(bytes.subarray(checkedTo, offset))) checkedTo = offset;
    else throw new SeqError('checksum-mismatch', 'the bytes before this checksum do not match it', { offset });
    offset = start + data.length;
  }
  return { minor: minor!, chunks };
}

const codesOf = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));

export function writeChunks(minor: number, chunks: readonly TraceChunk[]): Uint8Array {
  const sized = (bytes: Uint8Array): Uint8Array[] => [packIntegers([bytes.length], 4), bytes];
  const parts = chunks.flatMap(({ type, metadata, data }) => [
    codesOf(type.padEnd(4)).subarray(0, 4),
    ...sized(metadata),
    ...sized(data),
  ]);
  return joinBytes([codesOf(MAGIC), Uint8Array.of(1, minor), ...parts]);
}

/** Names and values, each ended by a zero byte, as metadata and text chunks hold them. */
export function readPairs(bytes: Uint8Array): Field[] {
  const words = decodeText(bytes).split('\0');
  const pairs: Field[] = [];
  for (let at = 0; words[at]; at += 2) pairs.push([words[at]!, words[at + 1] ?? '']);
  return pairs;
}

export const metadataOf = ({ metadata }: TraceChunk, name: string): string | undefined =>
  readPairs(metadata).find(([key]) => key === name)?.[1];
