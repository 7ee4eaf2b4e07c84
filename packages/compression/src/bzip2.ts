// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- The library has no types, and no import can supply them.
/// <reference path="./unbzip2-stream.d.ts" />
import { SeqError } from '@seq/core';
import { ByteQueue } from '@seq/core/toolkit';
import { cutShort, damaged } from './errors.js';

const BLOCK_UNIT = 100_000;
const MAX_BLOCK_SIZE = 9 * BLOCK_UNIT;
/** The library cannot wait for input within a block, so more than any block takes is gathered first. */
const LOOKAHEAD = 3 * MAX_BLOCK_SIZE;

/** A file's bits, with the highest of each byte first. */
class BitSource {
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #queue: ByteQueue = new ByteQueue();
  #bytes: Uint8Array = new Uint8Array(0);
  #position: number = 0;
  #dropped: number = 0;
  #hasEnded: boolean = false;

  constructor(chunks: AsyncIterator<Uint8Array>) {
    this.#chunks = chunks;
  }

  get offset(): number {
    return this.#dropped + (this.#position >>> 3);
  }

  /** Gathers enough for a block. */
  async fill(): Promise<void> {
    const read = this.#position >>> 3;
    if (this.#hasEnded || this.#queue.length - read >= LOOKAHEAD) return;
    this.#queue.drop(read);
    this.#dropped += read;
    this.#position &= 7;
    while (!this.#hasEnded && this.#queue.length < 2 * LOOKAHEAD) {
      const next = await this.#chunks.next();
      if (next.done) this.#hasEnded = true;
      else this.#queue.append(next.value);
    }
    this.#bytes = this.#queue.view();
  }

  /** Skips the zeros that may follow a stream, and says whether anything comes after them. */
  async hasAnother(): Promise<boolean> {
    do {
      await this.fill();
      while (this.#bytes[this.#position >>> 3] === 0) this.#position += 8;
      if (this.#position >>> 3 < this.#bytes.length) return true;
    } while (!this.#hasEnded);
    return false;
  }

  readonly take = (count: number | null): number => {
    const end = this.#position + (count ?? -this.#position & 7);
    if (end > 8 * this.#bytes.length) throw this.#hasEnded ? cutShort('bzip2', this.offset) : damaged('bzip2', this.offset);
    let value = 0;
    for (let at = this.#position; at < end; at++) value = (value << 1) | ((this.#bytes[at >>> 3]! >> (~at & 7)) & 1);
    this.#position = end;
    return value;
  };
}

/** Unpacks every stream of a bzip2 file. */
export async function* unbzip2(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { default: bzip2 } = await import('unbzip2-stream/lib/bzip2.js');
  const bits = new BitSource(chunks[Symbol.asyncIterator]());
  const scratch = new Int32Array(MAX_BLOCK_SIZE);
  let output = new Uint8Array(2 * MAX_BLOCK_SIZE);
  let length = 0;

  function put(byte: number): void {
    if (length === output.length) {
      const full = output;
      (output = new Uint8Array(2 * length)).set(full);
    }
    output[length++] = byte;
  }

  async function decode<T>(step: () => T): Promise<T> {
    await bits.fill();
    try {
      return step();
    } catch (cause) {
      throw cause instanceof SeqError ? cause : damaged('bzip2', bits.offset, cause);
    }
  }

  while (await bits.hasAnother()) {
    const size = BLOCK_UNIT * (await decode(() => bzip2.header(bits.take)));
    for (let checksum: number | null = 0; checksum !== null; length = 0) {
      const earlier: number = checksum;
      checksum = await decode(() => bzip2.decompress(bits.take, put, scratch, size, earlier));
      if (length > 0) yield output.subarray(0, length);
    }
  }
}
