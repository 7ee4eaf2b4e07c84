// BGZF is gzip in blocks that each state their size. A .gzi file lists where the blocks start, packed and unpacked.
import { SeqError } from '@seq/core';
import { joinBytes } from '@seq/core/toolkit';
import { type Ranges, staleIndex } from './ranges.js';

/** Unpacks one gzip member. */
export type Inflate = (block: Uint8Array) => Uint8Array | Promise<Uint8Array>;

/** Where a block starts, in the file and in its unpacked content. */
export interface BlockStart {
  readonly packed: number;
  readonly plain: number;
}

const HEADER_SIZE = 18;
const MAX_BLOCK_SIZE = 65_536;
const [FIELD_NAME_AT, BLOCK_SIZE_AT] = [12, 16];
const NUMBER_SIZE = 8;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const inflateOnWeb: Inflate = async (block) => {
  const unpacked = new Blob([block.slice()]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(unpacked).arrayBuffer());
};

/** The size of the block that starts here, if one does. */
function blockSize(bytes: Uint8Array): number | undefined {
  const isHeader = bytes.length >= HEADER_SIZE && bytes[0] === 0x1f && viewOf(bytes).getUint16(FIELD_NAME_AT) === 0x4243;
  return isHeader ? viewOf(bytes).getUint16(BLOCK_SIZE_AT, true) + 1 : undefined;
}

/** Whether a file is BGZF. Throws if it is gzip that cannot be entered in the middle. */
export async function isBgzf(file: Ranges): Promise<boolean> {
  const start = await file.read(0, HEADER_SIZE);
  if (start[0] !== 0x1f || blockSize(start)) return start[0] === 0x1f;
  const reason = 'plain gzip cannot be indexed; unpack the file, or write it as BGZF under a name that ends in .bgz';
  throw new SeqError('unsupported-compression', reason, { source: file.name });
}

/** The whole blocks that `bytes` starts with, which lie at `offset` in the file. */
export async function* blocksIn(
  bytes: Uint8Array,
  offset: number,
  inflate: Inflate,
  source?: string,
): AsyncGenerator<{ size: number; content: Uint8Array }> {
  for (let at = 0, size; (size = blockSize(bytes.subarray(at))) && at + size <= bytes.length; at += size) {
    try {
      yield { size, content: await inflate(bytes.subarray(at, at + size)) };
    } catch (cause) {
      throw new SeqError('corrupt', 'this BGZF block is damaged', { source, offset: offset + at, cause });
    }
  }
}

/** A .gzi file holds a count, and then two numbers for each block but the first. */
export function formatGzi(starts: readonly BlockStart[]): Uint8Array {
  const numbers = [starts.length, ...starts.flatMap(({ packed, plain }) => [packed, plain])];
  const bytes = new Uint8Array(NUMBER_SIZE * numbers.length);
  numbers.forEach((value, index) => viewOf(bytes).setBigUint64(NUMBER_SIZE * index, BigInt(value), true));
  return bytes;
}

/** A genome has tens of thousands of blocks, so the index is searched as it is stored. */
function blockStarts(gzi: Uint8Array, source?: string): { count: number; at(index: number): BlockStart } {
  const view = viewOf(gzi);
  const numberAt = (index: number): number => Number(view.getBigUint64(NUMBER_SIZE * index, true));
  if (gzi.length < NUMBER_SIZE || gzi.length !== NUMBER_SIZE * (1 + 2 * numberAt(0)))
    throw new SeqError('corrupt', 'the size of the .gzi index disagrees with its count of blocks', { source });
  return {
    count: 1 + numberAt(0),
    at: (index) => (index === 0 ? { packed: 0, plain: 0 } : { packed: numberAt(2 * index - 1), plain: numberAt(2 * index) }),
  };
}

/** The unpacked content of a BGZF file. */
export function bgzfRanges(file: Ranges, gzi: Uint8Array, inflate: Inflate): Ranges {
  const starts = blockStarts(gzi, file.name);
  /** What was unpacked last. Regions often come in order, many from one block. */
  let held = { from: 0, to: 0, bytes: new Uint8Array(0) as Uint8Array };

  function blockWith(position: number): number {
    let low = 0;
    for (let high = starts.count - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts.at(middle).plain <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  async function unpack(first: number, last: number): Promise<typeof held> {
    const from = starts.at(first);
    const next = last + 1 < starts.count ? starts.at(last + 1) : undefined;
    const packed = await file.read(from.packed, next?.packed ?? starts.at(last).packed + 2 * MAX_BLOCK_SIZE);
    const contents: Uint8Array[] = [];
    let unread = packed.length;
    for await (const { size, content } of blocksIn(packed, from.packed, inflate, file.name)) {
      contents.push(content);
      unread -= size;
    }
    const bytes = joinBytes(contents);
    if (unread > 0 || (next && bytes.length !== next.plain - from.plain))
      throw staleIndex(`its blocks from byte ${from.packed} are not where the .gzi says`, file.name);
    return { from: from.plain, to: next?.plain ?? Infinity, bytes };
  }

  return {
    ...file,
    async read(start, end) {
      const span = start >= held.from && end <= held.to ? held : (held = await unpack(blockWith(start), blockWith(end - 1)));
      return span.bytes.subarray(start - span.from, end - span.from);
    },
  };
}
