import { ByteQueue } from '../../text/byte-queue.js';

/** Enough zeros for the longest step of decoding to read before it notices the end. */
const PADDING = 2048;

/** Compressed bytes as they arrive, read a few bits at a time with the lowest first. Beyond the end there are zeros. */
export class Bits {
  readonly #queue: ByteQueue = new ByteQueue();
  #view: DataView = new DataView(new ArrayBuffer(PADDING));
  #dropped: number = 0;
  /** The next bit, and the bit after the last one, counted within what is held. */
  position: number = 0;
  end: number = 0;

  /** How many bytes of the whole input have been read. */
  get offset(): number {
    return this.#dropped + (Math.min(this.position, this.end) >>> 3);
  }

  /** Whether more has been read than there is. The step that did so must be taken again when there is more. */
  get isOverrun(): boolean {
    return this.position > this.end;
  }

  add(bytes: Uint8Array): void {
    const read = this.position >>> 3;
    this.#queue.length = this.end >>> 3;
    this.#queue.drop(read);
    this.#queue.append(bytes);
    this.#dropped += read;
    this.position &= 7;
    this.end = 8 * this.#queue.length;
    this.#queue.append(new Uint8Array(PADDING));
    this.#view = new DataView(this.#queue.view().buffer);
  }

  /** The next 25 bits or more, without taking them. */
  peek(): number {
    return this.#view.getInt32(this.position >>> 3, true) >> (this.position & 7);
  }

  take(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    this.position += count;
    return value;
  }

  skipToByte(): void {
    this.position = (this.position + 7) & ~7;
  }

  /** Up to `count` whole bytes, which are good until more are added. */
  takeBytes(count: number): Uint8Array {
    const bytes = this.#queue.view().subarray(this.position >>> 3, Math.min((this.position >>> 3) + count, this.end >>> 3));
    this.position += 8 * bytes.length;
    return bytes;
  }
}
