import { checkSignal, locate, SeqError } from '../error.js';
import type { Format, RecordPart } from '../format/format.js';
import type { Batch } from './batch.js';
import { type Gunzip, openChunks } from './chunks.js';
import { createDecoder } from './decoder.js';
import { formatToRead } from './head.js';
import type { ByteSource } from './input.js';
import type { ReadOptions } from './read-options.js';
import { Sniffer } from './sniffer.js';

/** Reads one file in two steps, so that its format can be known before the parts to build are. */
export class FileReader<T, R> {
  readonly #chunks: AsyncGenerator<Uint8Array>;
  readonly #sniffer: Sniffer<T>;
  #detection?: Promise<Format<T> | undefined>;
  readonly #source: ByteSource;
  readonly #options: ReadOptions<T, R>;

  constructor(source: ByteSource, options: ReadOptions<T, R>, gunzip: Gunzip) {
    this.#source = source;
    this.#options = options;
    this.#sniffer = new Sniffer(options);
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
    const format = await this.detect();
    let hasItems = false;
    try {
      if (!format) return;
      const decode = createDecoder(format, { ...this.#options, source: this.#source.name, parts });
      const inHand = [this.#sniffer.head().bytes, this.#sniffer.rest];
      let chunk: Uint8Array | undefined;
      do {
        chunk = inHand.shift() ?? (await this.#nextChunk());
        for (const batch of decode(chunk)) {
          checkSignal(this.#options.signal);
          hasItems = true;
          yield batch;
        }
      } while (chunk);
    } catch (error) {
      const other = !hasItems && error instanceof SeqError && this.#sniffer.suggest(format!);
      throw other ? locate(error, {}, `${error.reason}; this looks like ${other}, not ${format!.name}`) : error;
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
    let chunk: Uint8Array | undefined;
    do chunk = await this.#nextChunk();
    while (chunk && !this.#sniffer.add(chunk));
    return formatToRead(this.#sniffer.head(!chunk), this.#options, this.#source.name);
  }
}
