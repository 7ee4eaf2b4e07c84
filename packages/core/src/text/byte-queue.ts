import { encoder } from './bytes.js';

/** A growing buffer: bytes are added at the back and dropped from the front. */
export class ByteQueue {
  #buffer: Uint8Array;
  /** How many bytes it holds. Lowering it drops bytes from the back. */
  length: number = 0;

  /** It uses `buffer` until it outgrows it. */
  constructor(buffer: Uint8Array = new Uint8Array(0)) {
    this.#buffer = buffer;
  }

  #reserve(extra: number): void {
    if (this.length + extra <= this.#buffer.length) return;
    const grown = new Uint8Array(Math.max(this.length + extra, Math.min(this.#buffer.length * 2, 2 ** 32 - 1), 256));
    grown.set(this.view());
    this.#buffer = grown;
  }

  /** Adds a copy of some bytes, or text as UTF-8. */
  append(data: Uint8Array | string): void {
    this.#reserve(data.length);
    if (typeof data !== 'string') {
      this.#buffer.set(data, this.length);
      this.length += data.length;
      return;
    }
    const { read, written } = encoder.encodeInto(data, this.#buffer.subarray(this.length));
    this.length += written;
    if (read === data.length) return;
    this.#reserve((data.length - read) * 3);
    this.append(data.slice(read));
  }

  /** What it holds, without copying. The view is good until bytes are dropped. */
  view(): Uint8Array {
    return this.#buffer.subarray(0, this.length);
  }

  /** Drops bytes from the front. */
  drop(count: number): void {
    if (count > 0) this.#buffer.copyWithin(0, count, this.length);
    this.length -= count;
  }
}
