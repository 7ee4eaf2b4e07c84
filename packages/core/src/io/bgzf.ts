// BGZF is gzip in members of at most 64 KiB, each of which states its size. An empty member ends the file.
import { missingEndMark } from './gzip/errors.js';

/** The header of every block. Its last two bytes take the block's size less one. */
export const BGZF_HEADER: readonly number[] = [0x1f, 0x8b, 8, 4, 0, 0, 0, 0, 0, 0xff, 6, 0, 0x42, 0x43, 2, 0, 0, 0];
/** The bytes of the header that are the same whoever wrote it: all but the time, the system and the size. */
const FIXED_BYTES = [0, 1, 2, 3, 12, 13, 14, 15];
/** A header, two bytes that spell nothing, and a trailer. */
const END_MARK_SIZE = 28;

/** The size of the block that starts with these bytes, or nothing if they are no BGZF header. */
export function bgzfBlockSize(header: Uint8Array): number | undefined {
  if (header.length < BGZF_HEADER.length || FIXED_BYTES.some((at) => header[at] !== BGZF_HEADER[at])) return undefined;
  const [low, high] = header.subarray(BGZF_HEADER.length - 2, BGZF_HEADER.length);
  return low! + 256 * high! + 1;
}

/** Follows gzip data from block to block while it is BGZF, for an inflater that does not tell where its members start. */
export class BgzfWatcher {
  readonly #header: Uint8Array = new Uint8Array(BGZF_HEADER.length);
  #headerLength: number = 0;
  #offset: number = 0;
  #nextBlock: number = 0;
  #lacksEndMark: boolean = false;

  /** Throws if the data ended after a block that is no end mark. */
  checkEnd(): void {
    if (this.#lacksEndMark) throw missingEndMark(this.#offset);
  }

  follow(chunk: Uint8Array): void {
    for (let at; (at = this.#nextBlock + this.#headerLength - this.#offset) < chunk.length;) {
      const piece = chunk.subarray(at, at + this.#header.length - this.#headerLength);
      this.#header.set(piece, this.#headerLength);
      this.#headerLength = (this.#headerLength + piece.length) % this.#header.length;
      if (this.#headerLength > 0) break;
      const size = bgzfBlockSize(this.#header);
      // Plain gzip may follow, which has no end mark. Zeros are only padding.
      if (size || this.#header[0] !== 0) this.#lacksEndMark = size !== undefined && size !== END_MARK_SIZE;
      this.#nextBlock += size ?? Infinity;
    }
    this.#offset += chunk.length;
  }
}
