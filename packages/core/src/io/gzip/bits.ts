import { gzipError } from './errors.js';

/** Compressed bytes as they arrive, read a few bits at a time with the lowest first. A chunk must be far under 512 MiB. */
export class Bits {
  readonly #chunks: AsyncIterator<Uint8Array>;
  #held: Uint8Array = new Uint8Array(0);
  /** How many bytes of the whole input have arrived. */
  size: number = 0;
  /** The next bit, counted within what is held. */
  position: number = 0;

  constructor(chunks: AsyncIterator<Uint8Array>) {
    this.#chunks = chunks;
  }

  /** How many bits can be taken without waiting. */
  get left(): number {
    return 8 * this.#held.length - this.position;
  }

  /** Waits for so many more bits. False if the input ends first. */
  async has(count: number): Promise<boolean> {
    while (this.left < count) {
      const next = await this.#chunks.next();
      if (next.done) return false;
      const rest = this.#held.subarray(this.position >>> 3);
      this.#held = new Uint8Array(rest.length + next.value.length);
      this.#held.set(rest);
      this.#held.set(next.value, rest.length);
      this.size += next.value.length;
      this.position &= 7;
    }
    return true;
  }

  /** Waits for so many more bits, and throws if the input ends first. */
  async need(count: number): Promise<void> {
    if (!(await this.has(count))) throw gzipError(true, this.size);
  }

  /** Waits for the next bits, and takes them. */
  async read(count: number): Promise<number> {
    await this.need(count);
    return this.take(count);
  }

  /** The next 17 bits or more, without taking them. Beyond the end they are 0. */
  peek(): number {
    const held = this.#held;
    const at = this.position >>> 3;
    return (held[at]! | (held[at + 1]! << 8) | (held[at + 2]! << 16)) >> (this.position & 7);
  }

  /** Takes bits that have been waited for. */
  take(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    this.position += count;
    return value;
  }

  skipToByte(): void {
    this.position = (this.position + 7) & ~7;
  }

  /** Reports damage in what has just been read. */
  fail(): never {
    throw gzipError(false, this.size - (this.left >>> 3));
  }
}
