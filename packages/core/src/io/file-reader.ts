import { checkSignal, locate, SeqError } from '../error.js';
import type { Format, RecordPart } from '../format/format.js';
import type { Batch, BatchOptions } from './batch.js';
import { openChunks } from './chunks.js';
import type { Decompressor } from './compression.js';
import { createDecoder } from './decoder.js';
import { formatToRead } from './head.js';
import type { ByteSource } from './input.js';
import type { ReadOptions } from './read-options.js';
import { Sniffer } from './sniffer.js';

/** What differs between Node and other runtimes. */
export interface Runtime {
  readonly gunzip: Decompressor;
  /** Throws if there is no room to parse so many more bytes. */
  readonly checkMemory?: (size: number) => void;
}

/** Reads one file in two steps, so that its format can be known before the parts to build are. */
export class FileReader<T, R> {
  readonly #chunks: AsyncGenerator<Uint8Array>;
  readonly #sniffer: Sniffer<T>;
  readonly #closing: AbortController = new AbortController();
  readonly #runtime: Runtime;
  #detection?: Promise<Format<T> | undefined>;
  readonly #source: ByteSource;
  readonly #options: ReadOptions<T, R>;

  constructor(source: ByteSource, options: ReadOptions<T, R>, runtime: Runtime) {
    this.#runtime = runtime;
    this.#source = source;
    this.#options = options;
    this.#sniffer = new Sniffer(options);
    this.#chunks = openChunks(source, { ...options, ...runtime, signal: this.#closing.signal });
  }

  /** The format, or nothing for an empty file. If it throws, the caller closes the file. */
  detect(): Promise<Format<T> | undefined> {
    return (this.#detection ??= this.#sniff());
  }

  async *batches(parts: readonly RecordPart[] | undefined, options?: BatchOptions): AsyncGenerator<Batch<R>> {
    const format = await this.detect();
    let hasItems = false;
    try {
      if (!format) return;
      const decode = createDecoder(format, { ...this.#options, ...options, source: this.#source.name, parts });
      const inHand = [this.#sniffer.head().bytes, this.#sniffer.rest];
      let chunk: Uint8Array | undefined;
      do {
        chunk = inHand.shift() ?? (await this.#nextChunk());
        for (const batch of decode(chunk)) {
          this.#checkOpen();
          hasItems = true;
          yield batch;
        }
      } while (chunk);
    } catch (error) {
      const other = !hasItems && error instanceof SeqError && error.code !== 'aborted' && this.#sniffer.suggest(format!);
      throw other ? locate(error, {}, `${error.reason}; this looks like ${other}, not ${format!.name}`) : error;
    } finally {
      await this.close();
    }
  }

  /** Closes the input, also while a read is waiting. That read throws `aborted`. */
  async close(): Promise<void> {
    this.#closing.abort(this.#options.signal?.reason ?? 'closed');
    await this.#chunks.return(undefined);
  }

  #checkOpen(): void {
    checkSignal(this.#options.signal);
    checkSignal(this.#closing.signal);
  }

  async #nextChunk(): Promise<Uint8Array | undefined> {
    try {
      this.#checkOpen();
      const next = await this.#chunks.next();
      // Closing also ends the chunks, which a parser must not take for the end of the file.
      this.#checkOpen();
      if (next.done) return undefined;
      this.#runtime.checkMemory?.(next.value.length);
      return next.value;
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
