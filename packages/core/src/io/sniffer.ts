import type { FormatChoice } from '../format/choose.js';
import type { Format, Head } from '../format/format.js';
import { ByteQueue } from '../text/byte-queue.js';
import { ENCODING_MARK_SIZE } from '../text/normalizer.js';
import { HEAD_SIZE, headOf, readableFormats } from './head.js';

/** Gathers the start of a stream until its format is settled. */
export class Sniffer<T> {
  readonly #start: ByteQueue = new ByteQueue();
  readonly #choice: FormatChoice<T>;
  readonly #readable: readonly Format<T>[];
  #checkedAt: number = 0;
  /** The part of the last chunk that was not needed. */
  rest: Uint8Array = new Uint8Array(0);

  constructor(choice: FormatChoice<T>) {
    this.#choice = choice;
    this.#readable = readableFormats(choice);
  }

  /** What it has taken, which the parser must be given first. `complete` says that the file has ended. */
  head(complete: boolean = false): Head {
    return headOf(this.#start.view(), complete);
  }

  /** Takes what it needs of a chunk. True once more bytes could not change the answer, so a slow pipe need not fill the head. */
  add(chunk: Uint8Array): boolean {
    const room = HEAD_SIZE - this.#start.length;
    this.#start.append(chunk.subarray(0, room));
    this.rest = chunk.subarray(room);
    if (this.rest.length > 0) return true;
    if (this.#start.length < Math.max(ENCODING_MARK_SIZE, 2 * this.#checkedAt)) return false;
    this.#checkedAt = this.#start.length;
    const head = this.head();
    if (this.#choice.format && this.#readable.length === 1) return head.text.trim() !== '';
    return this.#readable.some((format) => format.detect?.(head) === 'certain');
  }

  /** For a file that failed in the format that the caller named: the format that it seems to be in. */
  suggest(failed: Format<T>): string | undefined {
    const head = this.head();
    if (!this.#choice.format || (failed.detect?.(head) ?? 'no') !== 'no') return undefined;
    return this.#choice.formats?.find((format) => ['likely', 'certain'].includes(format.detect?.(head) ?? 'no'))?.name;
  }
}
