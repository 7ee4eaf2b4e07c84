import { locate, SeqError } from '../error.js';
import type { Format } from '../format/format.js';
import type { Parser } from '../format/parser.js';
import { TextNormalizer } from '../text/normalizer.js';
import type { Batch } from './batch.js';
import { Collector } from './collector.js';
import type { ParseOptions } from './read-options.js';
import type { Sniffer } from './sniffer.js';

// Small enough that a chunk stays in the processor's cache from parser to writer.
const CHUNK_SIZE = 262_144;

/** Drives one file's parser: bytes in, batches out. `parse` and `read` both go through it. */
export class Decoder<T, R> {
  readonly #collector: Collector<T, R>;
  readonly #parser: Parser;
  readonly #normalizer?: TextNormalizer;
  readonly #format: Format<T>;
  readonly #sniffer: Sniffer<T>;

  constructor(format: Format<T>, options: ParseOptions<T, R>, sniffer: Sniffer<T>) {
    this.#format = format;
    this.#sniffer = sniffer;
    this.#collector = new Collector(format, options);
    this.#parser = format.createParser!(this.#collector);
    if (!format.binary) this.#normalizer = new TextNormalizer(format.keepStrayReturns);
  }

  *push(bytes: Uint8Array): Generator<Batch<R>> {
    for (let start = 0; start < bytes.length; start += CHUNK_SIZE) {
      // A plain view, even of a Buffer, whose own slice() would not copy.
      const chunk = new Uint8Array(bytes.buffer, bytes.byteOffset + start, Math.min(CHUNK_SIZE, bytes.length - start));
      yield* this.#feed(this.#normalizer?.push(chunk) ?? chunk);
    }
  }

  *end(): Generator<Batch<R>> {
    if (this.#normalizer) yield* this.#feed(this.#normalizer.end());
    yield* this.#step(() => {
      this.#parser.end();
      this.#collector.finish();
    });
  }

  *#feed(bytes: Uint8Array): Generator<Batch<R>> {
    // Normalizing can make a chunk longer.
    for (let at = 0; at < bytes.length; at += CHUNK_SIZE)
      yield* this.#step(() => this.#parser.push(bytes.subarray(at, at + CHUNK_SIZE)));
  }

  /** The items before a fault are delivered first, so that what arrives does not depend on where chunks were cut. */
  *#step(action: () => void): Generator<Batch<R>> {
    try {
      this.#collector.locating(action);
    } catch (error) {
      yield* this.#collector.take();
      throw this.#withAdvice(error);
    }
    yield* this.#collector.take();
  }

  #withAdvice(error: unknown): unknown {
    if (!(error instanceof SeqError) || this.#collector.itemCount > 0) return error;
    const other = this.#sniffer.suggest(this.#format);
    return other ? locate(error, {}, `${error.reason}; this looks like ${other}, not ${this.#format.name}`) : error;
  }
}
