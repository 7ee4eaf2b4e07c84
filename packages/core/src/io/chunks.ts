import { checkSignal, ioError } from '../error.js';
import { onAbort } from './abort.js';
import { cannotUnpack, compressionOf, type Decompressor, type Decompressors, MAGIC_SIZE } from './compression.js';
import { chunksOf } from './decoder.js';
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
  const chunks = source.open()[Symbol.asyncIterator]();
  let stopWaiting: ((nothing: undefined) => void) | undefined;
  onAbort(signal, () => stopWaiting?.(undefined));
  let next: IteratorResult<Uint8Array> | undefined;
  try {
    for (let bytes = 0; ;) {
      checkSignal(signal);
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

async function* unpacked(
  packed: AsyncIterable<Uint8Array>,
  options: ChunkOptions,
  name: string | undefined,
  layers: number,
): AsyncGenerator<Uint8Array> {
  const chunks = packed[Symbol.asyncIterator]();
  // Chunks that are too short to tell the compression wait here, until `next` is enough.
  const start: number[] = [];
  let next: IteratorResult<Uint8Array>;
  async function* all(): AsyncGenerator<Uint8Array> {
    yield* chunksOf(Uint8Array.from(start));
    for (; !next.done; next = await chunks.next()) yield* chunksOf(next.value);
  }
  try {
    while (!(next = await chunks.next()).done && start.length + next.value.length < MAGIC_SIZE) start.push(...next.value);
    const compression =
      layers > 0 && compressionOf(Uint8Array.of(...start, ...(next.done ? [] : next.value.subarray(0, MAGIC_SIZE))));
    if (!compression) return yield* all();
    const decompress = compression === 'gzip' ? options.gunzip : compression !== 'zip' && options.decompressors?.[compression];
    if (!decompress) throw cannotUnpack(compression, name);
    yield* unpacked(decompress(all()), options, name, layers - 1);
  } finally {
    await chunks.return?.();
  }
}

/** A source's bytes, unpacked if they are compressed. Ending the iteration closes the source. */
export function openChunks(source: ByteSource, options: ChunkOptions): AsyncGenerator<Uint8Array> {
  return unpacked(watched(source, options), options, source.name, MAX_LAYERS);
}
