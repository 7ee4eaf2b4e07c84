import { SeqError } from '@seq/core';
import { type BinaryFile, decodeAscii, hasMagic, quote } from '@seq/core/toolkit';

const INDEX_START = 512;
const ENTRY_SIZE = 128;
const PREFIX = 'ALF ';
// Where each field starts within an entry.
const LABEL = 6;
const SIZE = 46;
const OFFSET = 54;

/** One of the parts that an ALF file is made of. */
export interface Entry {
  /** Such as `Sequence data Clone 1`. */
  readonly label: string;
  readonly offset: number;
  readonly data: Uint8Array;
}

/** Whether one of the first entries of the index is in its place. */
export const hasIndex = (bytes: Uint8Array): boolean =>
  [0, 1, 2, 3].some((index) => {
    const at = INDEX_START + index * ENTRY_SIZE;
    return bytes[at + LABEL - 1] === 0 && hasMagic(bytes, PREFIX, at + LABEL);
  });

/** The entries of the index, which runs up to the first of their data. */
export function readEntries(file: BinaryFile): Entry[] {
  const { bytes } = file;
  const entries: Entry[] = [];
  let total = 0;
  file.require(INDEX_START, ENTRY_SIZE, 'the index');
  for (let at = INDEX_START, end = bytes.length; at + ENTRY_SIZE <= end; at += ENTRY_SIZE) {
    if (!hasMagic(bytes, PREFIX, at + LABEL)) continue;
    const label = decodeAscii(bytes, at + LABEL + PREFIX.length, at + SIZE)
      .split('\0')[0]!
      .trim();
    const offset = file.uint32(at + OFFSET);
    const data = file.section(offset, file.uint32(at + SIZE), quote(label));
    if (data.length > 0 && offset > at) end = Math.min(end, offset);
    total += data.length;
    if (total > bytes.length) throw new SeqError('corrupt', 'the index claims more data than the file holds', { offset: at });
    entries.push({ label, offset, data });
  }
  return entries;
}
