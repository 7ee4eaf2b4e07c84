import { corrupt } from './output.js';

const MAX_CODE_LENGTH = 15;
/** The order in which a Deflate header gives the lengths of its own code (RFC 1951, 3.2.7). */
const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** Reads bits as Deflate packs them, lowest first. */
export class Bits {
  constructor(
    private readonly data: Uint8Array,
    public position: number,
  ) {}

  read(count: number): number {
    if (this.position + count > 8 * this.data.length) throw corrupt('the Huffman data are cut short');
    let value = 0;
    for (let bit = 0; bit < count; bit++, this.position++)
      value |= ((this.data[this.position >>> 3]! >> (this.position & 7)) & 1) << bit;
    return value;
  }
}

/** A canonical Huffman code, given by the length of each symbol's code. */
export class HuffmanCode {
  private readonly symbolsByLength: number[][] = Array.from({ length: MAX_CODE_LENGTH + 1 }, () => []);

  constructor(lengths: readonly number[]) {
    lengths.forEach((length, symbol) => length > 0 && this.symbolsByLength[length]!.push(symbol));
  }

  next(bits: Bits): number {
    for (let length = 1, rank = 0; length <= MAX_CODE_LENGTH; length++) {
      rank = 2 * rank + bits.read(1);
      const symbols = this.symbolsByLength[length]!;
      if (rank < symbols.length) return symbols[rank]!;
      rank -= symbols.length;
    }
    throw corrupt('the Huffman data hold a code that stands for nothing');
  }
}

/** Reads the code for literals from the header of a dynamic Deflate block. */
export function readCode(bits: Bits): HuffmanCode {
  const [literals, distances, given] = [bits.read(5) + 257, bits.read(5) + 1, bits.read(4) + 4];
  const headerLengths = HEADER_ORDER.map(() => 0);
  for (const symbol of HEADER_ORDER.slice(0, given)) headerLengths[symbol] = bits.read(3);
  const headerCode = new HuffmanCode(headerLengths);
  const lengths: number[] = [];
  while (lengths.length < literals + distances) {
    const symbol = headerCode.next(bits);
    const length = symbol < 16 ? symbol : symbol === 16 ? (lengths.at(-1) ?? 0) : 0;
    const times = symbol < 16 ? 1 : symbol === 18 ? 11 + bits.read(7) : 3 + bits.read(symbol - 14);
    for (let copy = 0; copy < times; copy++) lengths.push(length);
  }
  return new HuffmanCode(lengths.slice(0, literals));
}
