// The prefix codes of deflate (RFC 1951).
import type { Bits } from './bits.js';

const MAX_CODE_LENGTH = 15;
const LENGTH_FIELD = 4;
/** What a string of bits that is no code decodes to. */
const NO_SYMBOL = 0xfff;

/** For every string of bits as long as the longest code: the symbol that it starts with, and that code's length. */
type Code = Uint16Array;

/** The two codes of a block, and how many symbols it has. Most end with a mark instead. */
export interface Block {
  readonly literals: Code;
  readonly distances: Code;
  readonly size?: number;
}

/** The canonical code with these lengths. The data is damaged if there are more codes than fit. */
function codeOf(bits: Bits, lengths: Uint8Array): Code {
  const longest = Math.max(1, ...lengths);
  const table = new Uint16Array(1 << longest).fill((NO_SYMBOL << LENGTH_FIELD) | longest);
  for (let length = 1, next = 0; length <= longest; length++, next <<= 1) {
    for (let symbol = -1; (symbol = lengths.indexOf(length, symbol + 1)) >= 0; next++) {
      if (next >> length) bits.fail();
      let reversed = 0;
      for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((next >> bit) & 1);
      for (let at = reversed; at < table.length; at += 1 << length) table[at] = (symbol << LENGTH_FIELD) | length;
    }
  }
  return table;
}

export function takeSymbol(bits: Bits, code: Code): number {
  const entry = code[bits.peek() & (code.length - 1)]!;
  bits.position += entry & MAX_CODE_LENGTH;
  return entry >> LENGTH_FIELD;
}

/** A stored block is read as one in which each byte is its own code. */
async function readStored(bits: Bits): Promise<Block> {
  bits.skipToByte();
  const size = await bits.read(16);
  if ((size ^ (await bits.read(16))) !== 0xffff) bits.fail();
  const bytes = new Uint16Array(256).map((_, byte) => (byte << LENGTH_FIELD) | 8);
  return { literals: bytes, distances: bytes, size };
}

function fixedCodes(bits: Bits): Block {
  const lengths = new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280);
  return { literals: codeOf(bits, lengths), distances: codeOf(bits, new Uint8Array(30).fill(5)) };
}

const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const REPEAT = 16;
const FEW_ZEROS = 17;
const MANY_ZEROS = 18;

/** The codes that a block states for itself. */
async function readCodes(bits: Bits): Promise<Block> {
  const literalCount = 257 + (await bits.read(5));
  const lengths = new Uint8Array(literalCount + 1 + (await bits.read(5)));
  // The lengths are themselves written in a code.
  const ownLengths = new Uint8Array(LENGTH_ORDER.length);
  for (const symbol of LENGTH_ORDER.slice(0, 4 + (await bits.read(4)))) ownLengths[symbol] = await bits.read(3);
  const own = codeOf(bits, ownLengths);
  for (let at = 0; at < lengths.length;) {
    await bits.need(MAX_CODE_LENGTH);
    const symbol = takeSymbol(bits, own);
    const length = symbol < REPEAT ? symbol : symbol === REPEAT ? lengths[at - 1] : 0;
    const count = symbol < REPEAT ? 1 : symbol === MANY_ZEROS ? 11 + bits.take(7) : 3 + bits.take(symbol === FEW_ZEROS ? 3 : 2);
    if (symbol === NO_SYMBOL || length === undefined || at + count > lengths.length) bits.fail();
    lengths.fill(length, at, (at += count));
  }
  return { literals: codeOf(bits, lengths.subarray(0, literalCount)), distances: codeOf(bits, lengths.subarray(literalCount)) };
}

/** Reads a block's type, and what stands between that and its symbols. */
export async function openBlock(bits: Bits): Promise<Block> {
  const open = [readStored, fixedCodes, readCodes][await bits.read(2)];
  return open ? open(bits) : bits.fail();
}
