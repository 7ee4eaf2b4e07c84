import type { Format } from '../format/format.js';
import { TextNormalizer } from '../text/normalizer.js';
import type { Batch, BatchOptions } from './batch.js';
import { Collector } from './collector.js';
import type { ParseOptions } from './read-options.js';

// Small enough that a chunk stays in the processor's cache from parser to writer.
const CHUNK_SIZE = 262_144;

/** Takes a file's next bytes, or nothing at its end, and gives the batches that they complete. */
export type Decoder<R> = (bytes?: Uint8Array) => Generator<Batch<R>>;

export function* chunksOf(bytes: Uint8Array): Generator<Uint8Array> {
  // Plain views, even of a Buffer, whose own slice() would not copy.
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE)
    yield new Uint8Array(bytes.buffer, bytes.byteOffset + at, Math.min(CHUNK_SIZE, bytes.length - at));
}

/** Drives one file's parser. `parse` and `read` both go through it. */
export function createDecoder<T, R>(format: Format<T>, options: ParseOptions<T, R> & BatchOptions): Decoder<R> {
  const collector = new Collector(format, options);
  const parser = format.createParser!(collector);
  const normalizer = format.binary ? undefined : new TextNormalizer(format.keepStrayReturns);

  /** Runs one of the parser's steps, and then its `resume` for as long as that may have more. */
  function* run(action: () => void): Generator<Batch<R>> {
    try {
      collector.locating(action);
      do yield* collector.take();
      while (collector.locating(() => parser.resume?.()));
    } finally {
      // The items before a fault are delivered first, so that what arrives does not depend on where chunks were cut.
      yield* collector.take();
    }
  }

  // Normalizing can make a chunk longer, so it is cut again.
  function* feed(bytes: Uint8Array): Generator<Batch<R>> {
    for (const chunk of chunksOf(bytes)) yield* run(() => parser.push(chunk));
  }

  return function* (bytes) {
    if (bytes) {
      for (const chunk of chunksOf(bytes)) yield* feed(normalizer?.push(chunk) ?? chunk);
      return;
    }
    if (normalizer) yield* feed(normalizer.end());
    yield* run(() => parser.end());
    collector.finish();
  };
}
