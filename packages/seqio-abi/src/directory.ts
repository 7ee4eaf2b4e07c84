import { SeqError, type TraceTag } from '@seq/core';
import { BinaryFile, hasMagic, joinBytes, packIntegers, quote } from '@seq/core/toolkit';

const MAGIC = 'ABIF';
const HEADER_SIZE = 128;
const MAC_BINARY_SIZE = 128;
const ROOT_ENTRY = 6;
const ENTRY_SIZE = 28;
/** Where an entry has the offset of its data, or the data itself if that is four bytes or fewer. */
const DATA_FIELD = 20;
const DIRECTORY_TYPE = 1023;

/** Where the ABIF header starts, or -1. Files from old Macs have a MacBinary header first. */
export function findStart(bytes: Uint8Array): number {
  if (hasMagic(bytes, MAGIC)) return 0;
  return bytes[0] === 0 && hasMagic(bytes, MAGIC, MAC_BINARY_SIZE) ? MAC_BINARY_SIZE : -1;
}

function readEntry(file: BinaryFile, at: number, start: number): TraceTag {
  const { bytes } = file;
  const name = String.fromCharCode(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!, bytes[at + 3]!);
  const number = file.uint32(at + 4);
  const size = file.uint32(at + 16);
  const offset = size <= 4 ? at + DATA_FIELD : start + file.uint32(at + DATA_FIELD);
  if (offset + size > bytes.length) file.require(offset, size, `the data of tag ${quote(name)} ${number}`);
  const data = bytes.subarray(offset, offset + size);
  return { name, number, type: file.uint16(at + 8), elementSize: file.uint16(at + 10), count: file.uint32(at + 12), data };
}

/** A file's version and its tags, whose data are views of `bytes`. */
export function readDirectory(bytes: Uint8Array): { version: number; tags: TraceTag[] } {
  const start = findStart(bytes);
  if (start < 0) throw new SeqError('syntax', `expected an ABI file, which starts with "${MAGIC}"`, { offset: 0 });
  const file = new BinaryFile(bytes);
  file.require(start, ROOT_ENTRY + ENTRY_SIZE, 'the header');
  const count = file.uint32(start + ROOT_ENTRY + 12);
  const offset = start + file.uint32(start + ROOT_ENTRY + DATA_FIELD);
  file.require(offset, count * ENTRY_SIZE, `a directory of ${count} tags`);
  const tags = Array.from({ length: count }, (_, index) => readEntry(file, offset + index * ENTRY_SIZE, start));
  // Tags may share data, but a small file must not grow without bound when it is written again.
  if (tags.reduce((sum, { data }) => sum + data.length, 0) > 4 * bytes.length)
    throw new SeqError('corrupt', 'the tags claim far more data than the file holds', { offset });
  return { version: file.uint16(start + 4), tags };
}

function entry({ name, number, type, elementSize, count }: Omit<TraceTag, 'data'>, size: number, place: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(ENTRY_SIZE);
  for (let at = 0; at < 4; at++) bytes[at] = name.charCodeAt(at);
  bytes.set(packIntegers([number, (type << 16) | elementSize, count, size], 4), 4);
  bytes.set(place, DATA_FIELD);
  return bytes;
}

/** A whole file: the header, the data, and then the directory. */
export function writeDirectory(tags: readonly TraceTag[]): Uint8Array {
  const blocks: Uint8Array[] = [];
  let offset = HEADER_SIZE;
  const entries = tags.map((tag) => {
    const { data } = tag;
    if (data.length <= 4) return entry(tag, data.length, data);
    blocks.push(data);
    offset += data.length;
    return entry(tag, data.length, packIntegers([offset - data.length], 4));
  });
  const root = { name: 'tdir', number: 1, type: DIRECTORY_TYPE, elementSize: ENTRY_SIZE, count: tags.length };
  const header = new Uint8Array(HEADER_SIZE);
  header.set(joinBytes([MAGIC, packIntegers([101], 2), entry(root, tags.length * ENTRY_SIZE, packIntegers([offset], 4))]));
  return joinBytes([header, ...blocks, ...entries]);
}
