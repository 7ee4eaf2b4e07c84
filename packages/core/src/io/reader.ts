import { checkSignal } from '../error.js';
import { checkChoice } from '../format/choose.js';
import type { Format, RecordPart } from '../format/format.js';
import { onAbort } from './abort.js';
import type { Batch, BatchOptions, BatchSource } from './batch.js';
import { FileReader, type Runtime } from './file-reader.js';
import { gunzip } from './gzip/gunzip.js';
import { type ByteSource, type Input, toSource } from './input.js';
import { filesBeingRead } from './open-paths.js';
import type { ReadOptions } from './read-options.js';

/** A stream of items that can be gone through once. It closes its input at the end, on an error or an abort, and when a loop leaves early. */
export interface Reader<R> extends AsyncIterableIterator<R>, BatchSource<R> {
  /** The next item, or `undefined` after the last. */
  read(): Promise<R | undefined>;
  /** Every remaining item. */
  toArray(): Promise<R[]>;
  /** The format of the input being read, or `undefined` if it is empty. It takes no item. */
  detect(): Promise<Format<unknown> | undefined>;
  /** Stops early and closes the input. A read that is waiting gives no item. */
  close(): Promise<void>;
}

/**
 * Reads sources one after another.
 * The iterator is written by hand: an async generator costs more for each record than parsing a short read does.
 */
export class SourceReader<T, R> implements Reader<R> {
  #file?: FileReader<T, R>;
  #stream?: AsyncGenerator<Batch<R>>;
  #items: readonly R[] = [];
  #index: number = 0;
  #filling?: Promise<boolean>;
  #closed: boolean = false;
  /** The sources that have yet to be let go of. */
  readonly #held: ByteSource[];
  readonly #unlisten: () => void;
  readonly #unopened: ByteSource[];
  readonly #options: ReadOptions<T, R>;
  readonly #runtime: Runtime;

  constructor(sources: ByteSource[], options: ReadOptions<T, R>, runtime: Runtime) {
    this.#unopened = [...sources];
    this.#held = [...sources];
    this.#options = options;
    this.#runtime = runtime;
    this.#openNext();
    for (const source of sources) if (source.path !== undefined) filesBeingRead.add(source);
    this.#unlisten = onAbort(options.signal, () => void this.#release());
    if (options.signal?.aborted) void this.#release();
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
    const format = await this.#file?.detect().catch(async (error: unknown) => {
      await this.#release();
      if (!this.#closed) throw error;
    });
    if (format || this.#stream) return format as Format<unknown> | undefined;
    // An empty file has no format, so the next one is asked.
    return this.#openNext() ? this.detect() : void (await this.#release());
  }

  async *batches(parts?: readonly RecordPart[], options?: BatchOptions): AsyncGenerator<Batch<R>> {
    try {
      const waiting = this.#items.slice(this.#index);
      this.#items = [];
      if (waiting.length > 0) yield { items: () => waiting };
      yield* (this.#stream ??= this.#readAll(parts, options));
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#items = [];
    await this.#release();
    await this.#stream?.return(undefined);
  }

  async #release(): Promise<void> {
    const closing = this.#file?.close();
    for (const source of this.#held.splice(0)) {
      source.stop();
      filesBeingRead.delete(source);
    }
    this.#unlisten();
    await closing;
  }

  #openNext(): boolean {
    const source = !this.#closed && this.#unopened.shift();
    if (source) this.#file = new FileReader(source, this.#options, this.#runtime);
    return Boolean(source);
  }

  async *#readAll(needed?: readonly RecordPart[], options?: BatchOptions): AsyncGenerator<Batch<R>> {
    const { parts, filter, map } = this.#options;
    // A filter or map may look at parts that the consumer will not.
    const wanted = filter || map || !needed ? parts : needed.filter((part) => parts?.includes(part) ?? true);
    if (this.#closed || !this.#file) return;
    try {
      do yield* this.#file.batches(wanted, options);
      while (this.#openNext());
    } catch (error) {
      // A read that `close` cut short has not failed.
      if (!this.#closed) throw error;
      checkSignal(this.#options.signal);
    } finally {
      await this.#release();
    }
  }

  async #fill(): Promise<boolean> {
    const next = await (this.#stream ??= this.#readAll()).next();
    try {
      this.#items = next.done || this.#closed ? [] : next.value.items();
    } catch (error) {
      await this.close();
      throw error;
    }
    this.#index = 0;
    return !next.done;
  }
}

/** Reads items as their bytes arrive, unpacking gzip. A string is the file's text, never a path or a command. */
export function read<T, R = T>(input: Input, options: ReadOptions<T, R>): Reader<R> {
  checkChoice(options);
  return new SourceReader([toSource(input, options.source)], options, { gunzip });
}
