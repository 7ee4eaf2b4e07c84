import { SeqError } from '../error.js';
import { candidates, detectFormat, type FormatChoice } from '../format/choose.js';
import type { Format, Head } from '../format/format.js';
import { ByteQueue } from '../text/byte-queue.js';
import { decodeText } from '../text/bytes.js';
import { ENCODING_MARK_SIZE, TextNormalizer } from '../text/normalizer.js';

const HEAD_SIZE = 32_768;

/** Gathers the start of a file until its format is settled. */
export class Sniffer<T> {
  readonly #start: ByteQueue = new ByteQueue();
  readonly #readable: readonly Format<T>[];
  #complete: boolean = false;
  #overflowed: boolean = false;
  #checkedAt: number = 0;
  readonly #choice: FormatChoice<T>;
  readonly #source: string | undefined;

  constructor(choice: FormatChoice<T>, source: string | undefined) {
    this.#choice = choice;
    this.#source = source;
    const named = candidates(choice);
    this.#readable = named.filter((format) => format.createParser);
    if (this.#readable.length === 0) throw new SeqError('unsupported', `${named[0]!.name} can be written but not read`);
  }

  /** The bytes that it has taken, which the parser must be given first. */
  get taken(): Uint8Array {
    return this.#start.view();
  }

  /** Takes what it needs of a chunk, and returns the rest. */
  add(chunk: Uint8Array): Uint8Array {
    const room = HEAD_SIZE - this.#start.length;
    this.#start.append(chunk.subarray(0, room));
    this.#overflowed ||= chunk.length > room;
    return chunk.subarray(room);
  }

  /** Whether more bytes could no longer change the answer. A slow pipe need not fill the whole head first. */
  isSettled(): boolean {
    const { length } = this.#start;
    if (this.#overflowed) return true;
    if (length < Math.max(ENCODING_MARK_SIZE, 2 * this.#checkedAt)) return false;
    this.#checkedAt = length;
    const head = this.#head();
    if (this.#isNamed()) return head.text.trim() !== '';
    return this.#readable.some((format) => format.detect?.(head) === 'certain');
  }

  /** The format, or nothing for a file that is empty or blank. `complete` says that the file has ended. */
  choose(complete: boolean): Format<T> | undefined {
    this.#complete = complete;
    // Decoding binary data as text is slow, so binary formats are first asked about the bytes alone.
    const bare = { bytes: this.#start.view(), text: '', complete };
    const sure = this.#readable.filter((format) => format.binary && format.detect?.(bare) === 'certain');
    if (sure.length === 1) return sure[0];
    const head = this.#head();
    if (complete && !head.text.trim()) return undefined;
    if (!this.#choice.format) return detectFormat(head, this.#readable, this.#source);
    // Formats for sequences and for alignments may share a name.
    return this.#readable.find((format) => this.#isNamed() || format.detect?.(head) !== 'no') ?? this.#readable[0];
  }

  /** For a file that failed in the format that the caller named: the format that it seems to be in. */
  suggest(failed: Format<T>): string | undefined {
    const head = this.#head();
    if (!this.#choice.format || (failed.detect?.(head) ?? 'no') !== 'no') return undefined;
    return this.#choice.formats?.find((format) => ['likely', 'certain'].includes(format.detect?.(head) ?? 'no'))?.name;
  }

  #isNamed(): boolean {
    return Boolean(this.#choice.format) && this.#readable.length === 1;
  }

  #head(): Head {
    const normalizer = new TextNormalizer();
    const bytes = this.#start.view();
    const text = decodeText(normalizer.push(bytes)) + (this.#complete ? decodeText(normalizer.end()) : '');
    return { bytes, text, complete: this.#complete };
  }
}
