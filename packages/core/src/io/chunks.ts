import { checkSignal, ioError } from '../error.js';
import { ByteQueue } from '../text/byte-queue.js';
import { isGzip, MAGIC_SIZE } from './compression.js';
import type { ByteSource } from './input.js';
import type { Progress } from './read-options.js';

/** Unpacks gzip. Each runtime has its own fastest way. */
export type Gunzip = (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

interface Watchers {
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

// A download tool sometimes compresses a .gz file again.
const MAX_GZIP_LAYERS = 2;

/** The next chunk, unless the signal comes first: a stalled stream must not hold up a cancellation. */
function nextChunk(chunks: AsyncIterator<Uint8Array>, signal: AbortSignal | undefined): Promise<IteratorResult<Uint8Array>> {
  if (!signal) return chunks.next();
  return new Promise((resolve, reject) => {
    const stop = (): void => resolve({ done: true, value: undefined });
    signal.addEventListener('abort', stop);
    void chunks
      .next()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', stop));
  });
}

async function* watched(source: ByteSource, { onProgress, signal }: Watchers): AsyncGenerator<Uint8Array> {
  checkSignal(signal);
  const chunks = source.open()[Symbol.asyncIterator]();
  try {
    for (let bytes = 0; ; checkSignal(signal)) {
      const next = await nextChunk(chunks, signal).catch((cause: unknown) => Promise.reject(ioError(cause, 'read', source.name)));
      checkSignal(signal);
      if (next.done) return;
      onProgress?.({ source: source.name, bytes: (bytes += next.value.length), total: source.size });
      yield next.value;
    }
  } finally {
    const closing = chunks.return?.().catch(() => {});
    if (!signal?.aborted) await closing;
  }
}

async function* unpacked(
  packed: AsyncIterable<Uint8Array>,
  gunzip: Gunzip,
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
    yield* isGzip(first, name) && layers > 0 ? unpacked(gunzip(all()), gunzip, name, layers - 1) : all();
  } finally {
    await chunks.return?.();
  }
}

/** A source's bytes, unpacked if they are gzip. Ending the iteration closes the source. */
export function openChunks(source: ByteSource, gunzip: Gunzip, watchers: Watchers): AsyncGenerator<Uint8Array> {
  return unpacked(watched(source, watchers), gunzip, source.name, MAX_GZIP_LAYERS);
}
