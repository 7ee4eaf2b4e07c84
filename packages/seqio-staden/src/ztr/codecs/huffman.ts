// Deflate without back-references, in which several codes may take turns and may be stored apart from the data.
import { Bits, HuffmanCode, readCode } from './huffman-code.js';
import { corrupt, type Output } from './output.js';

const END = 256;
const DATA_START = 16;
const FIRST_STORED_SET = 128;
const DYNAMIC = 2;
const INTERLACED = 3;

/** The codes of a block, and the bit within a byte at which its data start. */
export interface CodeSet {
  readonly codes: readonly HuffmanCode[];
  readonly firstBit: number;
}

/** The specification's three codes, for DNA, DNA with IUPAC codes, and English: symbols by length, and the length of the rest. */
const FIXED_CODES: readonly (readonly [symbols: Record<number, string>, others: number])[] = [
  [{ 2: 'ACT', 3: 'G', 4: 'N', 5: '\0', 6: '\u0100', 13: '\x01\x02\x03\x04\x05\x06' }, 14],
  [{ 2: 'ACT', 3: 'G', 4: 'N', 7: '\0-', 8: 'BDHKMRSVWY', 11: '\u0100', 14: '\xe2' }, 15],
  [{ 3: ' e', 4: 'ainost', 5: 'dhlru', 6: '\n\r,cfgmpwy', 7: '.bv', 8: '"Ik', 9: '-ANT', 10: "';?BCEHMSWx", 11: '!01FG' }, 15],
];

/** The data start at the bit where the code's header would end, had it been stored. */
const FIXED_FIRST_BITS = [5, 1, 1];

function fixedSet(number: number): CodeSet | undefined {
  const [symbols, others] = FIXED_CODES[number - 1] ?? [];
  if (!symbols) return undefined;
  const lengths = new Array<number>(END + 1).fill(others!);
  for (const [length, text] of Object.entries(symbols)) for (const symbol of text) lengths[symbol.charCodeAt(0)] = Number(length);
  return { codes: [new HuffmanCode(lengths)], firstBit: FIXED_FIRST_BITS[number - 1]! };
}

function readCodes(bits: Bits): HuffmanCode[] {
  const type = bits.read(2);
  if (type !== DYNAMIC && type !== INTERLACED) throw corrupt(`expected a Huffman block of type 2 or 3, found ${type}`);
  const count = type === DYNAMIC ? 1 : bits.read(bits.read(4) + 1) + 1;
  return Array.from({ length: count }, () => readCode(bits));
}

/** The codes in a chunk that holds them for other chunks. */
export function readCodeSet(data: Uint8Array): CodeSet {
  const bits = new Bits(data, DATA_START + 1);
  return { codes: readCodes(bits), firstBit: bits.position % 8 };
}

function readBlock(bits: Bits, codes: readonly HuffmanCode[], output: Output): void {
  for (let turn = 0, symbol; (symbol = codes[turn]!.next(bits)) !== END; turn = (turn + 1) % codes.length) {
    if (symbol > END) throw corrupt('the Huffman data hold a back-reference');
    output.push(symbol);
  }
}

export function decodeHuffman(data: Uint8Array, stored: ReadonlyMap<number, CodeSet>, output: Output): Uint8Array {
  const number = data[1] ?? 0;
  if (number > 0) {
    const set = number < FIRST_STORED_SET ? fixedSet(number) : stored.get(number);
    if (!set) throw corrupt(`the file has no Huffman code number ${number}`);
    readBlock(new Bits(data, DATA_START + set.firstBit), set.codes, output);
    return output.finish();
  }
  const bits = new Bits(data, DATA_START);
  for (let isLast = false; !isLast;) {
    isLast = bits.read(1) === 1;
    readBlock(bits, readCodes(bits), output);
  }
  return output.finish();
}
