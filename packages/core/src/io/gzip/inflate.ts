// Deflate (RFC 1951).
import type { Bits } from './bits.js';
import { type Block, openBlock, takeSymbol } from './huffman.js';

/** How far back a match can refer. */
const HISTORY_SIZE = 32_768;
const FULL_SIZE = HISTORY_SIZE + 262_144;
const MAX_MATCH_LENGTH = 258;
export const OUTPUT_SIZE: number = FULL_SIZE + MAX_MATCH_LENGTH;
const END_OF_BLOCK = 256;
const LONGEST_MATCH = 285;
const DISTANCE_SYMBOLS = 30;
/** The most bits that a match takes. Waiting for so many never asks too much, since gzip's trailer is longer. */
const MAX_MATCH_BITS = 48;

/** A symbol with its extra bits. Those grow by one every `2 ** order` symbols: four for lengths, and two for distances. */
function takeValue(bits: Bits, index: number, order: number): number {
  const extra = Math.max(0, (index >> order) - 1);
  return ((index - (extra << order)) << extra) + bits.take(extra);
}

/** Where decoding stands. `left` counts down the symbols of a stored block; any other starts below 0, and so never runs out. */
interface Progress {
  length: number;
  left: number;
}

/** Decodes a block's symbols into `output`, for as long as there are input and room. */
function decode(bits: Bits, { literals, distances }: Block, output: Uint8Array, done: Progress): void {
  while (done.left !== 0 && done.length < FULL_SIZE && bits.left >= MAX_MATCH_BITS) {
    const symbol = takeSymbol(bits, literals);
    done.left--;
    if (symbol < END_OF_BLOCK) output[done.length++] = symbol;
    else if (symbol === END_OF_BLOCK) done.left = 0;
    else if (symbol > LONGEST_MATCH) bits.fail();
    else {
      const length = symbol === LONGEST_MATCH ? MAX_MATCH_LENGTH : 3 + takeValue(bits, symbol - END_OF_BLOCK - 1, 2);
      const index = takeSymbol(bits, distances);
      const distance = index < DISTANCE_SYMBOLS ? 1 + takeValue(bits, index, 1) : Infinity;
      if (distance > done.length) bits.fail();
      for (let at = done.length, end = (done.length += length); at < end; at++) output[at] = output[at - distance]!;
    }
  }
}

/** One deflate stream, in pieces of `output`, which has `OUTPUT_SIZE` bytes. Each is good until the next is asked for. */
export async function* inflate(bits: Bits, output: Uint8Array): AsyncGenerator<Uint8Array> {
  const done = { length: 0, left: 0 };
  for (let isLast = 0; !isLast;) {
    isLast = await bits.read(1);
    const block = await openBlock(bits);
    for (done.left = block.size ?? -1; done.left !== 0;) {
      await bits.need(MAX_MATCH_BITS);
      if (done.length >= FULL_SIZE) {
        output.copyWithin(0, done.length - HISTORY_SIZE);
        done.length = HISTORY_SIZE;
      }
      const start = done.length;
      try {
        decode(bits, block, output, done);
      } finally {
        // What comes before damage is passed on first.
        yield output.subarray(start, done.length);
      }
    }
  }
  bits.skipToByte();
}
