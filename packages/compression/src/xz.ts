import { cutShort, damaged } from './errors.js';
import { unpackStreams, XzBytes } from './xz-blocks.js';

type XzReadableStream = typeof import('xz-decompress').XzReadableStream;

/** What is used of the library beyond its declared types, which is why its version is pinned. */
interface Internals {
  _getModuleInstance(): Promise<void>;
  readonly _contextMutex: { release(): void };
}

/**
 * The library shares one WebAssembly instance, and makes each stream wait until the one before has ended.
 * Two files that are read in step would wait for ever, so each stream gets an instance of its own.
 */
async function openDecoder(input: ReadableStream<Uint8Array>): Promise<ReadableStreamDefaultReader<Uint8Array>> {
  const library = await import('xz-decompress');
  // Loaders differ in where they put a CommonJS module's exports.
  const XzReadableStream = (library.XzReadableStream ?? library.default.XzReadableStream) as XzReadableStream & Internals;
  await XzReadableStream._getModuleInstance();
  const output = new XzReadableStream(input);
  XzReadableStream._contextMutex.release();
  return output.getReader();
}

/** Runs the library on some streams, which start about `offset` bytes into their file. */
async function* decode(chunks: AsyncIterable<Uint8Array>, offset: number): AsyncGenerator<Uint8Array> {
  const input = chunks[Symbol.asyncIterator]();
  let inputFault: unknown;
  let hasEnded = false;

  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const next = await input.next().catch((error: unknown) => Promise.reject((inputFault = error)));
    hasEnded = Boolean(next.done);
    if (next.done) return controller.close();
    // The library takes an empty chunk for the end of the file.
    if (next.value.length === 0) return pull(controller);
    offset += next.value.length;
    controller.enqueue(next.value);
  }

  const output = await openDecoder(new ReadableStream({ pull }, { highWaterMark: 0 }));
  const fail = (cause: unknown): Promise<never> =>
    Promise.reject(inputFault ?? (hasEnded ? cutShort('xz', offset) : damaged('xz', offset, cause)));
  for (let next; !(next = await output.read().catch(fail)).done;) yield next.value;
}

/** Unpacks every stream of an xz file. */
export function unxz(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const bytes = new XzBytes(chunks);
  return unpackStreams(bytes, (streams) => decode(streams, bytes.offset));
}
