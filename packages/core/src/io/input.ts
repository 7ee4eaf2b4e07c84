import { SeqError } from '../error.js';
import { encodeText } from '../text/bytes.js';

type Chunk = string | Uint8Array | ArrayBuffer;

/** What `read` takes: a file's text or bytes, a Blob or File, a web or Node stream, or any iterable of chunks. */
export type Input = Chunk | Blob | ReadableStream<Chunk> | AsyncIterable<Chunk> | Iterable<Chunk>;

/** One file, not yet opened. Each chunk is good until the next is asked for. */
export interface ByteSource {
  readonly name?: string;
  /** Read after the first chunk, so opening may set it. */
  readonly size?: number;
  open(): AsyncIterable<Uint8Array>;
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

// Not every browser can iterate a stream.
async function* streamChunks(stream: ReadableStream<Chunk>): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}

function chunksOf(input: Input): AsyncIterable<Chunk> | Iterable<Chunk> {
  if (typeof input !== 'object' || input === null || 'byteLength' in input) return [input];
  if ('getReader' in input) return streamChunks(input);
  if (Symbol.asyncIterator in input || Symbol.iterator in input) return input;
  return 'stream' in input ? streamChunks(input.stream()) : [input];
}

async function* bytesOf(input: Input): AsyncGenerator<Uint8Array> {
  // Half of a surrogate pair waits for its other half.
  let half = '';
  for await (const chunk of chunksOf(input)) {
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
  const ownName = [known.name, known.path].find((value) => typeof value === 'string');
  return { name: name ?? ownName, size: known.size ?? known.byteLength, open: () => bytesOf(input) };
}
