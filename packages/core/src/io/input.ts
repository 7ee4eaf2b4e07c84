import { SeqError } from '../error.js';
import { encodeText } from '../text/bytes.js';
import { isBlob, slicesOf } from './blob.js';

type Chunk = string | Uint8Array | ArrayBuffer;

/** What `read` takes: a file's text or bytes, a Blob or File, a web or Node stream, or any iterable of chunks. */
export type Input = Chunk | Blob | ReadableStream<Chunk> | AsyncIterable<Chunk> | Iterable<Chunk>;

/** One file, not yet opened. Each chunk is good until the next is asked for. */
export interface ByteSource {
  readonly name?: string;
  /** Read after the first chunk, so opening may set it. */
  readonly size?: number;
  /** Where it lies in the file system, if that is known. */
  readonly path?: string;
  open(): AsyncIterable<Uint8Array>;
  /** Lets go of the input at once, whether it is unopened, open or being waited on. */
  stop(): void;
}

/** A view of any kind of binary value. */
export function toBytes(value: ArrayBufferView | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (typeof value?.byteLength === 'number') return new Uint8Array(value);
  throw new SeqError(
    'invalid-argument',
    `expected text, bytes or a stream of them, found ${value === null ? 'null' : typeof value}`,
  );
}

type Chunks = AsyncIterable<Chunk> | Iterable<Chunk>;

/** A web stream, which not every browser can iterate. It is locked only once it is read. */
function webStream(get: () => ReadableStream<Chunk>): { chunks: Chunks; stop(): void } {
  let reader: ReadableStreamDefaultReader<Chunk> | undefined;
  let cancelled: Promise<void> | undefined;
  async function cancel(): Promise<void> {
    const cancelling = (reader ?? get()).cancel();
    reader?.releaseLock();
    await cancelling;
  }
  const stop = (): Promise<void> => (cancelled ??= cancel().catch(() => {}));
  async function* chunks(): AsyncGenerator<Chunk> {
    reader = get().getReader();
    try {
      for (let next; !(next = await reader.read()).done;) yield next.value;
    } finally {
      await stop();
    }
  }
  return { chunks: chunks(), stop };
}

/** What is used of a Node stream, which may be a request to a server. */
interface NodeReadable {
  readonly readableEnded?: boolean;
  readonly method?: unknown;
  socket?: unknown;
  destroy?(): unknown;
}

/** Does what ending a Node stream's iterator does, which is not possible while that waits. */
function destroy(stream: NodeReadable): void {
  if (stream.readableEnded !== false) return;
  // The server still needs the socket for its reply.
  if (typeof stream.method === 'string') stream.socket = null;
  stream.destroy?.();
}

function chunksOf(input: Input): { chunks: Chunks; stop?(): void } {
  if (typeof input !== 'object' || input === null || 'byteLength' in input) return { chunks: [input] };
  if ('getReader' in input) return webStream(() => input);
  if (Symbol.asyncIterator in input) return { chunks: input, stop: () => destroy(input as NodeReadable) };
  if (Symbol.iterator in input) return { chunks: input };
  if (typeof input.stream === 'function') return webStream(() => input.stream());
  return { chunks: isBlob(input) ? slicesOf(input) : [input] };
}

async function* bytesOf(chunks: Chunks): AsyncGenerator<Uint8Array> {
  // Half of a surrogate pair waits for its other half.
  let half = '';
  for await (const chunk of chunks) {
    if (typeof chunk !== 'string') {
      yield toBytes(chunk);
      continue;
    }
    const text = half + chunk;
    half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield encodeText(half ? text.slice(0, -1) : text);
  }
  if (half) yield encodeText(half);
}

/** Any input as a source of bytes. A File, or Node's stream of a file, brings its own name. */
export function toSource(input: Input, name: string | undefined): ByteSource {
  const known = Object(input) as { name?: unknown; path?: unknown; size?: number; byteLength?: number };
  const { chunks, stop = () => {} } = chunksOf(input);
  const path = typeof known.path === 'string' ? known.path : undefined;
  const ownName = typeof known.name === 'string' ? known.name : path;
  return { name: name ?? ownName, path, size: known.size ?? known.byteLength, open: () => bytesOf(chunks), stop };
}
