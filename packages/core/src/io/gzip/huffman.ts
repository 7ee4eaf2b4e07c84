// The prefix codes of deflate (RFC 1951).
import type { Bits } from './bits.js';

const MAX_CODE_LENGTH = 15;
const LENGTH_FIELD = 4;
/** What a string of bits that is no code decodes to. */
export const NO_SYMBOL = 0xfff;

/** For every string of bits as long as the longest code: the symbol that it starts with, and that code's length. */
export type Code = Uint16Array;

/** The two codes of a block. */
export interface Codes {
  readonly literals: Code;
  readonly distances: Code;
}

/** The canonical code with these lengths, or nothing if there are more codes than fit. */
function codeOf(lengths: Uint8Array): Code | undefined {
  const longest = Math.max(1, ...lengths);
  const table = new Uint16Array(1 << longest).fill((NO_SYMBOL << LENGTH_FIELD) | longest);
  for (let length = 1, next = 0; length <= longest; length++, next <<= 1) {
    for (let symbol = -1; (symbol = lengths.indexOf(length, symbol + 1)) >= 0; next++) {
      if (next >> length) return undefined;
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

export function fixedCodes(): Codes {
  const lengths = new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280);
  return { literals: codeOf(lengths)!, distances: codeOf(new Uint8Array(30).fill(5))! };
}

const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const [REPEAT, FEW_ZEROS, MANY_ZEROS] = [16, 17, 18];

/** The codes that a block states for itself, or nothing if they make no sense. */
export function takeCodes(bits: Bits): Codes | undefined {
  const literalCount = 257 + bits.take(5);
  const lengths = new Uint8Array(literalCount + 1 + bits.take(5));
  // The lengths are themselves written in a code.
  const ownLengths = new Uint8Array(LENGTH_ORDER.length);
  for (const symbol of LENGTH_ORDER.slice(0, 4 + bits.take(4))) ownLengths[symbol] = bits.take(3);
  const own = codeOf(ownLengths);
  if (!own) return undefined;
  for (let at = 0; at < lengths.length;) {
    const symbol = takeSymbol(bits, own);
    const length = symbol < REPEAT ? symbol : symbol === REPEAT ? lengths[at - 1] : 0;
    const count = symbol < REPEAT ? 1 : symbol === MANY_ZEROS ? 11 + bits.take(7) : 3 + bits.take(symbol === FEW_ZEROS ? 3 : 2);
    if (symbol === NO_SYMBOL || length === undefined || at + count > lengths.length) return undefined;
    lengths.fill(length, at, (at += count));
  }
  const [literals, distances] = [codeOf(lengths.subarray(0, literalCount)), codeOf(lengths.subarray(literalCount))];
  return literals && distances && { literals, distances };
}
