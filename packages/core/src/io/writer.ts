import { checkSignal, ioError, SeqError } from '../error.js';
import { ByteQueue } from '../text/byte-queue.js';
import type { BatchSource } from './batch.js';
import { Encoder, formatToWrite, type Item, type SerializeOptions } from './encoder.js';
import { isIterable } from './serialize.js';
import { type Destination, type Sink, streamSink, webGzipSink } from './sink.js';

/** One item, or many in any form. A `Reader` passes its items in batches, and builds only the parts that will be written. */
export type Items<T> = Item<T> | Iterable<Item<T>> | AsyncIterable<Item<T>> | BatchSource<T>;

/** Options for every way of writing to a stream or file. */
export interface SinkOptions<T> extends SerializeOptions<T> {
  readonly gzip?: boolean;
  /** Send each item on at once. By default bytes are gathered first, which is faster. */
  readonly flush?: boolean;
  readonly signal?: AbortSignal;
}

/** Options for `write` and `createWriter`. */
export interface WriteOptions<T> extends SinkOptions<T> {
  /** Leave the stream open at the end. */
  readonly keepOpen?: boolean;
}

/** Writes one file, a few items at a time. */
export interface Writer<T> {
  /** Adds one item or many. An item that the format refuses is left out whole, and the writer stays usable. */
  write(items: Items<T>): Promise<void>;
  /** Sends on all that has been written. */
  flush(): Promise<void>;
  /** Completes the file. */
  close(): Promise<void>;
  /** Gives up. A file is left as it was before; a stream is aborted. */
  abort(reason?: unknown): Promise<void>;
}

const SEND_SIZE = 1_048_576;

/** Encodes into one buffer while the one before is on its way. */
export class SinkWriter<T> implements Writer<T> {
  #sending: Promise<void> = Promise.resolve();
  readonly #spares: ByteQueue[] = [];
  #ending?: Promise<void>;
  readonly #encoder: Encoder<T>;
  readonly #sink: Sink;
  readonly #options: SinkOptions<T>;
  readonly #name?: string;

  constructor(encoder: Encoder<T>, sink: Sink, options: SinkOptions<T>, name?: string) {
    this.#encoder = encoder;
    this.#sink = sink;
    this.#options = options;
    this.#name = name;
  }

  /** A caller that gives the file up on any failure says so. Long records can then be written before their end has been read. */
  async write(items: Items<T>, isAllOrNothing: boolean = false): Promise<void> {
    if (this.#ending) throw new SeqError('invalid-argument', 'the writer is closed', { source: this.#name });
    const many = Object(items) as Partial<BatchSource<T> & AsyncIterable<T>>;
    if (typeof many.batches === 'function') {
      for await (const batch of many.batches(this.#encoder.parts, this.#encoder.batchOptions(isAllOrNothing)))
        await this.#writeEach(this.#encoder.writePacked(batch));
    } else if (Symbol.asyncIterator in many) {
      for await (const item of items as AsyncIterable<T>) {
        this.#encoder.write(item);
        if (this.#isDue()) await this.#send();
      }
    } else {
      await this.#writeEach(isIterable(items as T) ? (items as Iterable<T>) : [items as T]);
    }
  }

  async flush(): Promise<void> {
    await this.#send();
    await this.#sending;
  }

  close(): Promise<void> {
    return (this.#ending ??= this.#finish());
  }

  async abort(reason?: unknown): Promise<void> {
    await (this.#ending ??= this.#sink.abort(reason)).catch(() => {});
  }

  async #finish(): Promise<void> {
    try {
      this.#encoder.end();
      await this.flush();
      checkSignal(this.#options.signal);
      await this.#sink.close().catch((cause: unknown) => this.#fail(cause));
    } catch (error) {
      await this.#sink.abort(error).catch(() => {});
      throw error;
    }
  }

  async #writeEach(items: Iterable<T>): Promise<void> {
    for (const item of items) {
      this.#encoder.write(item);
      if (this.#isDue()) await this.#send();
    }
    if (this.#isDue()) await this.#send();
  }

  #isDue(): boolean {
    return this.#encoder.queue.length >= (this.#options.flush ? 1 : SEND_SIZE);
  }

  async #send(): Promise<void> {
    checkSignal(this.#options.signal);
    const { queue } = this.#encoder;
    if (queue.length === 0) return;
    const earlier = this.#sending;
    this.#encoder.queue = this.#spares.pop() ?? new ByteQueue(new Uint8Array(Math.min(2 * queue.length, 4 * SEND_SIZE)));
    this.#sending = earlier.then(async () => {
      await this.#sink.write(queue.view()).catch((cause: unknown) => this.#fail(cause));
      queue.length = 0;
      this.#spares.push(queue);
    });
    // A failure is reported by the next call that waits.
    this.#sending.catch(() => {});
    await (this.#options.flush ? this.#sending : earlier);
  }

  #fail(cause: unknown): never {
    throw ioError(cause, 'write', this.#name);
  }
}

/** Writes all the items and completes the file, or gives it up on any failure. */
export async function writeAndClose<T>(writer: Writer<T>, items: Items<T>): Promise<void> {
  try {
    await (writer instanceof SinkWriter ? writer.write(items, true) : writer.write(items));
  } catch (error) {
    await writer.abort(error);
    throw error;
  }
  await writer.close();
}

/** Starts writing to a web or Node stream. */
export function createWriter<T>(destination: Destination, options: WriteOptions<T>): Writer<T> {
  const encoder = new Encoder(formatToWrite(options), options);
  const sink = streamSink(destination, options.keepOpen ?? false);
  return new SinkWriter(encoder, options.gzip ? webGzipSink(sink) : sink, options);
}

/** Writes items to a web or Node stream, and closes it. */
export async function write<T>(destination: Destination, items: Items<NoInfer<T>>, options: WriteOptions<T>): Promise<void> {
  await writeAndClose(createWriter(destination, options), items);
}
