// The xz library cannot verify SHA-256. So each block of such a file is handed to it as a stream of its own that has no check.
import { ByteQueue, crc32 } from '@seq/core/toolkit';
import { cutShort, damaged } from './errors.js';

type Decode = (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

const MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0];
const HEADER_SIZE = 12;
const FOOTER_SIZE = 12;
const CHECK_AT = 7;
const [NO_CHECK, SHA_256] = [0, 10];
const CHECK_SIZES: Readonly<Record<number, number>> = { [NO_CHECK]: 0, 1: 4, 4: 8, [SHA_256]: 32 };

const paddingAfter = (size: number): number => -size & 3;
const littleEndian = (value: number): number[] => [0, 8, 16, 24].map((shift) => (value >>> shift) & 255);
const varint = (value: number): number[] => (value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))]);
const checksum = (bytes: readonly number[]): number[] => littleEndian(crc32(bytes));

const streamHeader = (check: number): number[] => [...MAGIC, 0, check, ...checksum([0, check])];

/** The index and footer of a stream that has one block, of these sizes. */
function streamEnd(check: number, packedSize: number, size: number): number[] {
  const index = [0, 1, ...varint(packedSize), ...varint(size)];
  while (index.length % 4) index.push(0);
  const footer = [...littleEndian(index.length / 4), 0, check];
  return [...index, ...checksum(index), ...checksum(footer), ...footer, 0x59, 0x5a];
}

/** A file's bytes, by the count. */
export class XzBytes {
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #queue: ByteQueue = new ByteQueue();
  #at: number = 0;
  offset: number = 0;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#chunks = chunks[Symbol.asyncIterator]();
  }

  /** The byte so far ahead, or nothing if the file ends first. */
  async peek(ahead: number = 0): Promise<number | undefined> {
    while (this.#queue.length <= this.#at + ahead) {
      this.#queue.drop(this.#at);
      this.#at = 0;
      const next = await this.#chunks.next();
      if (next.done) return undefined;
      this.#queue.append(next.value);
    }
    return this.#queue.view()[this.#at + ahead];
  }

  async take(count: number): Promise<Uint8Array> {
    if (count > 0 && (await this.peek(count - 1)) === undefined) throw cutShort('xz', this.offset);
    this.offset += count;
    return Uint8Array.prototype.slice.call(this.#queue.view(), this.#at, (this.#at += count));
  }

  /** All that has not been taken. */
  async *rest(): AsyncGenerator<Uint8Array> {
    yield this.#queue.view().subarray(this.#at);
    for (let next; !(next = await this.#chunks.next()).done;) yield next.value;
  }
}

/** The next block, as a whole stream with this kind of check. Only the heads of its LZMA2 chunks tell where it ends. */
async function* blockAsStream(bytes: XzBytes, check: number): AsyncGenerator<Uint8Array> {
  const start = bytes.offset;
  let size = 0;
  yield Uint8Array.from(streamHeader(check));
  yield await bytes.take(4 * ((await bytes.peek())! + 1));
  for (let control; (control = await bytes.peek());) {
    const isStored = control < 0x80;
    const head = await bytes.take(isStored ? 3 : control < 0xc0 ? 5 : 6);
    const lengthAt = (at: number): number => 256 * head[at]! + head[at + 1]! + 1;
    size += lengthAt(1) + (isStored ? 0 : (control & 0x1f) << 16);
    yield head;
    yield await bytes.take(lengthAt(isStored ? 1 : 3));
  }
  const packedSize = bytes.offset + 1 - start + CHECK_SIZES[check]!;
  yield await bytes.take(1 + paddingAfter(packedSize) + CHECK_SIZES[check]!);
  yield Uint8Array.from(streamEnd(check, packedSize, size));
}

async function* unpackHashed(bytes: XzBytes, decode: Decode): AsyncGenerator<Uint8Array> {
  const hash = (await import('@noble/hashes/sha2.js')).sha256.create();
  for await (const chunk of decode(blockAsStream(bytes, NO_CHECK))) {
    hash.update(chunk);
    yield chunk;
  }
  if (hash.digest().join() !== (await bytes.take(CHECK_SIZES[SHA_256]!)).join()) throw damaged('xz', bytes.offset);
}

/** Goes past the index and the footer of a stream that had so many blocks, and any zeros after them. */
async function skipEnd(bytes: XzBytes, blocks: number): Promise<void> {
  const start = bytes.offset;
  const expected = [0, ...varint(blocks)];
  if ((await bytes.take(expected.length)).join() !== expected.join()) throw damaged('xz', bytes.offset);
  for (let numbers = 2 * blocks; numbers > 0;) if ((await bytes.take(1))[0]! < 128) numbers--;
  await bytes.take(paddingAfter(bytes.offset - start) + 4 + FOOTER_SIZE);
  while ((await bytes.peek()) === 0) await bytes.take(1);
}

/** Unpacks a file. `decode` does all of it, unless the file starts with a stream that is checked by SHA-256. */
export async function* unpackStreams(bytes: XzBytes, decode: Decode): AsyncGenerator<Uint8Array> {
  if ((await bytes.peek(CHECK_AT)) !== SHA_256) return yield* decode(bytes.rest());
  while ((await bytes.peek()) !== undefined) {
    const header = await bytes.take(HEADER_SIZE);
    const check = header[CHECK_AT]!;
    if (header.join() !== streamHeader(check).join() || !(check in CHECK_SIZES)) throw damaged('xz', bytes.offset);
    let blocks = 0;
    for (; await bytes.peek(); blocks++)
      yield* check === SHA_256 ? unpackHashed(bytes, decode) : decode(blockAsStream(bytes, check));
    await skipEnd(bytes, blocks);
  }
}
