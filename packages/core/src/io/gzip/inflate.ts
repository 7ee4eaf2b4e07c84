// Deflate (RFC 1951). Each step is a generator that yields output, or nothing when it needs more input.
import { gzipError } from '../compression.js';
import type { Bits } from './bits.js';
import { type Codes, fixedCodes, takeCodes, takeSymbol } from './huffman.js';

export type Steps<Result = void> = Generator<Uint8Array | undefined, Result>;

/** How far back a match can refer. */
const HISTORY_SIZE = 32_768;
const FULL_SIZE = HISTORY_SIZE + 262_144;
const MAX_MATCH_LENGTH = 258;
const END_OF_BLOCK = 256;
const [LENGTH_SYMBOLS, DISTANCE_SYMBOLS] = [29, 30];
const [STORED, FIXED, DYNAMIC] = [0, 1, 2];

/** The result of `read`, which is tried again until the input has been long enough for it. */
export function* whenWhole<T>(bits: Bits, read: () => T): Steps<T> {
  for (;;) {
    const start = bits.position;
    const result = read();
    if (!bits.isOverrun) return result;
    bits.position = start;
    yield;
  }
}

/** Lengths come four to each doubling, and the last stands alone. */
function takeLength(bits: Bits, index: number): number {
  if (index < 8) return 3 + index;
  const extra = (index >> 2) - 1;
  return index === LENGTH_SYMBOLS - 1 ? MAX_MATCH_LENGTH : 3 + ((4 | (index & 3)) << extra) + bits.take(extra);
}

/** Distances come two to each doubling. */
function takeDistance(bits: Bits, index: number): number {
  if (index >= DISTANCE_SYMBOLS) return Infinity;
  const extra = (index >> 1) - 1;
  return 1 + (index < 4 ? index : ((2 | (index & 1)) << extra) + bits.take(extra));
}

export class Inflater {
  readonly #bits: Bits;
  readonly #output: Uint8Array = new Uint8Array(FULL_SIZE + MAX_MATCH_LENGTH);
  #length: number = 0;
  #fixed?: Codes;

  constructor(bits: Bits) {
    this.#bits = bits;
  }

  /** One deflate stream. Each piece of output is good until the next is asked for. */
  *stream(): Steps {
    const bits = this.#bits;
    this.#length = 0;
    for (let isLast = 0; !isLast;) {
      const [last, type] = yield* whenWhole(bits, () => [bits.take(1), bits.take(2)] as const);
      isLast = last;
      if (type === STORED) yield* this.#storedBlock();
      else if (type === FIXED) yield* this.#codedBlock((this.#fixed ??= fixedCodes()));
      else yield* this.#codedBlock(type === DYNAMIC ? yield* whenWhole(bits, () => takeCodes(bits)) : undefined);
    }
    bits.skipToByte();
  }

  *#storedBlock(): Steps {
    const bits = this.#bits;
    bits.skipToByte();
    const [size, inverse] = yield* whenWhole(bits, () => [bits.take(16), bits.take(16)] as const);
    if ((size ^ inverse) !== 0xffff) throw gzipError(false, bits.offset);
    for (let left = size; left > 0;) {
      this.#makeRoom();
      const bytes = bits.takeBytes(Math.min(left, FULL_SIZE - this.#length));
      this.#output.set(bytes, this.#length);
      this.#length += bytes.length;
      left -= bytes.length;
      yield bytes.length > 0 ? bytes : undefined;
    }
  }

  *#codedBlock(codes: Codes | undefined): Steps {
    for (let stop; stop !== 'end';) {
      this.#makeRoom();
      const start = this.#length;
      stop = codes ? this.#decode(codes) : 'damaged';
      if (this.#length > start) yield this.#output.subarray(start, this.#length);
      if (stop === 'damaged') throw gzipError(false, this.#bits.offset);
      if (stop === 'starved') yield;
    }
  }

  #makeRoom(): void {
    if (this.#length < FULL_SIZE) return;
    this.#output.copyWithin(0, this.#length - HISTORY_SIZE, this.#length);
    this.#length = HISTORY_SIZE;
  }

  /** Decodes symbols into the output, and says why it stopped. */
  #decode({ literals, distances }: Codes): 'end' | 'full' | 'starved' | 'damaged' {
    const bits = this.#bits;
    const output = this.#output;
    while (this.#length < FULL_SIZE) {
      const start = bits.position;
      const symbol = takeSymbol(bits, literals);
      const isMatch = symbol > END_OF_BLOCK && symbol <= END_OF_BLOCK + LENGTH_SYMBOLS;
      const length = isMatch ? takeLength(bits, symbol - END_OF_BLOCK - 1) : 0;
      const distance = isMatch ? takeDistance(bits, takeSymbol(bits, distances)) : 0;
      if (bits.isOverrun) {
        bits.position = start;
        return 'starved';
      }
      if (symbol < END_OF_BLOCK) output[this.#length++] = symbol;
      else if (!isMatch || distance > this.#length) return symbol === END_OF_BLOCK ? 'end' : 'damaged';
      else for (let at = this.#length, end = (this.#length += length); at < end; at++) output[at] = output[at - distance]!;
    }
    return 'full';
  }
}
