import { checkSignal, locate, SeqError } from '../error.js';
import type { Format, RecordPart } from '../format/format.js';
import type { Batch } from './batch.js';
import { type Gunzip, openChunks } from './chunks.js';
import { Decoder } from './decoder.js';
import type { ByteSource } from './input.js';
import type { ReadOptions } from './read-options.js';
import { Sniffer } from './sniffer.js';

/** Reads one file in two steps, so that its format can be known before the parts to build are. */
export class FileReader<T, R> {
  readonly #chunks: AsyncGenerator<Uint8Array>;
  readonly #sniffer: Sniffer<T>;
  #rest: Uint8Array = new Uint8Array(0);
  #detection?: Promise<Format<T> | undefined>;
  readonly #source: ByteSource;
  readonly #options: ReadOptions<T, R>;

  constructor(source: ByteSource, options: ReadOptions<T, R>, gunzip: Gunzip) {
    this.#source = source;
    this.#options = options;
    this.#sniffer = new Sniffer(options, source.name);
    this.#chunks = openChunks(source, gunzip, options);
  }

  /** The format, or nothing for an empty file. */
  detect(): Promise<Format<T> | undefined> {
    return (this.#detection ??= this.#sniff().catch(async (error: unknown) => {
      await this.close();
      throw error;
    }));
  }

  async *batches(parts: readonly RecordPart[] | undefined): AsyncGenerator<Batch<R>> {
    try {
      const format = await this.detect();
      if (!format) return;
      const decoder = new Decoder(format, { ...this.#options, source: this.#source.name, parts }, this.#sniffer);
      yield* decoder.push(this.#sniffer.taken);
      for (let chunk: Uint8Array | undefined = this.#rest; chunk; chunk = await this.#nextChunk()) {
        for (const batch of decoder.push(chunk)) {
          checkSignal(this.#options.signal);
          yield batch;
        }
      }
      yield* decoder.end();
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.#chunks.return(undefined);
  }

  async #nextChunk(): Promise<Uint8Array | undefined> {
    try {
      return (await this.#chunks.next()).value as Uint8Array | undefined;
    } catch (error) {
      throw error instanceof SeqError ? locate(error, { source: this.#source.name }) : error;
    }
  }

  async #sniff(): Promise<Format<T> | undefined> {
    for (let chunk; (chunk = await this.#nextChunk());) {
      this.#rest = this.#sniffer.add(chunk);
      if (this.#sniffer.isSettled()) return this.#sniffer.choose(false);
    }
    return this.#sniffer.choose(true);
  }
}
