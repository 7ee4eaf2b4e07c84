import { checkSignal, ioError } from '../error.js';
import { ByteQueue } from '../text/byte-queue.js';
import { onAbort } from './abort.js';
import { BgzfWatcher } from './bgzf.js';
import {
  cannotUnpack,
  type Compression,
  compressionOf,
  type Decompressor,
  type Decompressors,
  MAGIC_SIZE,
} from './compression.js';
import type { ByteSource } from './input.js';
import type { Progress } from './read-options.js';

interface ChunkOptions {
  /** Each runtime has its own fastest way. */
  readonly gunzip: Decompressor;
  readonly decompressors?: Decompressors;
  readonly onProgress?: (progress: Progress) => void;
  /** Ends a read that is waiting: a stalled stream must not hold up a cancellation. */
  readonly signal: AbortSignal;
}

// A download tool sometimes compresses a file again.
const MAX_LAYERS = 2;

async function* watched(source: ByteSource, { onProgress, signal }: ChunkOptions): AsyncGenerator<Uint8Array> {
  checkSignal(signal);
  const chunks = source.open()[Symbol.asyncIterator]();
  let stopWaiting: ((nothing: undefined) => void) | undefined;
  onAbort(signal, () => stopWaiting?.(undefined));
  let next: IteratorResult<Uint8Array> | undefined;
  try {
    for (let bytes = 0; ; checkSignal(signal)) {
      next = await new Promise((resolve, reject) => {
        stopWaiting = resolve;
        chunks.next().then(resolve, (cause: unknown) => reject(ioError(cause, 'read', source.name)));
      });
      checkSignal(signal);
      if (!next || next.done) return;
      onProgress?.({ source: source.name, bytes: (bytes += next.value.length), total: source.size });
      yield next.value;
    }
  } finally {
    const closing = chunks.return?.().catch(() => {});
    // Closing stands in line behind a read that was given up.
    if (next) await closing;
  }
}

async function* gunzipped(chunks: AsyncIterable<Uint8Array>, gunzip: Decompressor): AsyncGenerator<Uint8Array> {
  const blocks = new BgzfWatcher();
  yield* gunzip(blocks.watch(chunks));
  blocks.checkEnd();
}

function decompressorFor(name: Compression, { gunzip, decompressors }: ChunkOptions, source?: string): Decompressor {
  if (name === 'gzip') return (chunks) => gunzipped(chunks, gunzip);
  const found = name !== 'zip' && decompressors?.[name];
  if (found) return found;
  throw cannotUnpack(name, source);
}

async function* unpacked(
  packed: AsyncIterable<Uint8Array>,
  options: ChunkOptions,
  name: string | undefined,
  layers: number,
): AsyncGenerator<Uint8Array> {
  const chunks = packed[Symbol.asyncIterator]();
  const short = new ByteQueue();
  let first: Uint8Array = short.view();
  async function* all(): AsyncGenerator<Uint8Array> {
    yield first;
    for (let next; !(next = await chunks.next()).done;) yield next.value;
  }
  try {
    for (let next; first.length < MAGIC_SIZE && !(next = await chunks.next()).done;) {
      const needsMore = short.length > 0 || next.value.length < MAGIC_SIZE;
      if (needsMore) short.append(next.value);
      first = needsMore ? short.view() : next.value;
    }
    const compression = layers > 0 && compressionOf(first);
    yield* compression ? unpacked(decompressorFor(compression, options, name)(all()), options, name, layers - 1) : all();
  } finally {
    await chunks.return?.();
  }
}

/** A source's bytes, unpacked if they are compressed. Ending the iteration closes the source. */
export function openChunks(source: ByteSource, options: ChunkOptions): AsyncGenerator<Uint8Array> {
  return unpacked(watched(source, options), options, source.name, MAX_LAYERS);
}
