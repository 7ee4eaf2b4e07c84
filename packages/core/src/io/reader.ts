import type { Format, RecordPart } from '../format/format.js';
import type { Batch, BatchSource } from './batch.js';
import type { Gunzip } from './chunks.js';
import { FileReader } from './file-reader.js';
import { type ByteSource, type Input, toSource } from './input.js';
import type { ReadOptions } from './read-options.js';
import { webGunzip } from './web-gunzip.js';

/** A stream of items that can be gone through once. It closes its input at the end, on an error, and when a loop leaves early. */
export interface Reader<R> extends AsyncIterableIterator<R>, BatchSource<R> {
  /** The next item, or `undefined` after the last. */
  read(): Promise<R | undefined>;
  /** Every remaining item. */
  toArray(): Promise<R[]>;
  /** The format of the input being read, or `undefined` if it is empty. It takes no item. */
  detect(): Promise<Format<unknown> | undefined>;
  /** Stops early and closes the input. */
  close(): Promise<void>;
}

/** The iterator is written by hand: an async generator costs more for each record than parsing a short read does. */
class SourceReader<T, R> implements Reader<R> {
  #file?: FileReader<T, R>;
  #stream?: AsyncGenerator<Batch<R>>;
  #items: readonly R[] = [];
  #index: number = 0;
  #filling?: Promise<boolean>;
  #closed: boolean = false;
  readonly #sources: ByteSource[];
  readonly #options: ReadOptions<T, R>;
  readonly #gunzip: Gunzip;

  constructor(sources: ByteSource[], options: ReadOptions<T, R>, gunzip: Gunzip) {
    this.#sources = sources;
    this.#options = options;
    this.#gunzip = gunzip;
    this.#openNext();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<R, undefined>> {
    if (this.#index < this.#items.length) return Promise.resolve({ done: false, value: this.#items[this.#index++]! });
    this.#filling ??= this.#fill().finally(() => (this.#filling = undefined));
    return this.#filling.then((more) => (more ? this.next() : { done: true, value: undefined }));
  }

  async return(): Promise<IteratorResult<R, undefined>> {
    await this.close();
    return { done: true, value: undefined };
  }

  async read(): Promise<R | undefined> {
    return (await this.next()).value;
  }

  async toArray(): Promise<R[]> {
    const all: R[] = [];
    for await (const batch of this.batches()) for (const item of batch.items()) all.push(item);
    return all;
  }

  async detect(): Promise<Format<unknown> | undefined> {
    for (;;) {
      const format = await this.#file?.detect();
      // An empty file has no format, so the next one is asked.
      if (format || this.#stream || !this.#openNext()) return format as Format<unknown> | undefined;
    }
  }

  async *batches(parts?: readonly RecordPart[]): AsyncGenerator<Batch<R>> {
    try {
      const waiting = this.#items.slice(this.#index);
      this.#items = [];
      if (waiting.length > 0) yield { items: () => waiting };
      yield* (this.#stream ??= this.#readAll(parts));
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#items = [];
    await this.#stream?.return(undefined);
    await this.#file?.close();
  }

  #openNext(): boolean {
    const source = this.#closed ? undefined : this.#sources.shift();
    if (source) this.#file = new FileReader(source, this.#options, this.#gunzip);
    return Boolean(source);
  }

  async *#readAll(needed?: readonly RecordPart[]): AsyncGenerator<Batch<R>> {
    const { parts, filter, map } = this.#options;
    // A filter or map may look at parts that the consumer will not.
    const wanted = filter || map || !needed ? parts : needed.filter((part) => parts?.includes(part) ?? true);
    if (this.#closed || !this.#file) return;
    do yield* this.#file.batches(wanted);
    while (this.#openNext());
  }

  async #fill(): Promise<boolean> {
    const next = await (this.#stream ??= this.#readAll()).next();
    try {
      this.#items = next.done ? [] : next.value.items();
    } catch (error) {
      await this.close();
      throw error;
    }
    this.#index = 0;
    return !next.done;
  }
}

/** A reader of these sources, one after another. */
export function readSources<T, R>(sources: ByteSource[], options: ReadOptions<T, R>, gunzip: Gunzip): Reader<R> {
  return new SourceReader(sources, options, gunzip);
}

/** Reads items as their bytes arrive, unpacking gzip. A string is the file's text, never a path or a command. */
export function read<T, R = T>(input: Input, options: ReadOptions<T, R>): Reader<R> {
  return readSources([toSource(input, options.source)], options, webGunzip);
}
