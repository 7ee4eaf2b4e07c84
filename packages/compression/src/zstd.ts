import { cutShort, damaged } from './errors.js';

const PIECE_SIZE = 32_768;
/** Only the end of a frame stops the decoder without output, and no frame is shorter than this. */
const MIN_FRAME_SIZE = 8;
const MAX_IDLE_STEPS = PIECE_SIZE / MIN_FRAME_SIZE + 2;

async function* piecesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks)
    for (let at = 0; at < chunk.length; at += PIECE_SIZE) yield Uint8Array.prototype.slice.call(chunk, at, at + PIECE_SIZE);
}

/** Unpacks every frame of a zstd file. */
export async function* unzstd(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const decoder = new (await import('zstddec/stream')).ZSTDDecoder();
  await decoder.init();
  let waiting: Uint8Array | undefined;
  let offset = 0;
  let idleSteps = 0;

  // The library takes its input without awaiting it, so it runs only while a piece is waiting, or none will come.
  function* input(): Generator<Uint8Array> {
    for (let piece; (piece = waiting); idleSteps = 0) {
      waiting = undefined;
      offset += piece.length;
      yield piece;
    }
  }
  const steps = decoder.decodeStreaming(input());

  /** The next output, or nothing at the end. */
  function step(): Uint8Array | undefined {
    let output: Uint8Array | undefined;
    try {
      output = steps.next().value as Uint8Array | undefined;
    } catch (cause) {
      throw cause instanceof WebAssembly.RuntimeError ? damaged('zstd', offset, cause) : cutShort('zstd', offset);
    }
    // On damaged data the library does not throw, but tries the same bytes for ever.
    if (output?.length === 0 && ++idleSteps > MAX_IDLE_STEPS) throw damaged('zstd', offset);
    return output;
  }

  try {
    for await (waiting of piecesOf(chunks)) while (waiting) yield step()!;
    for (let output; (output = step());) yield output;
  } finally {
    // The library frees its memory only at the end of its input.
    waiting = undefined;
    try {
      while (step());
    } catch {
      // Whoever left early has no use for a complaint about the rest.
    }
  }
}
