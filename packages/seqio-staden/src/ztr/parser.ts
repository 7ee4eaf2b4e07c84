import { type Field, type ParseContext, type Parser, type PerBase, SeqError, type SeqRecord, type TraceFields } from '@seq/core';
import { BASES, clipFromCutoffs, decodeText, emitTraceRead, perBase, wholeParser } from '@seq/core/toolkit';
import { type Chunk, inChunk, metadataOf, readChunks, readPairs } from './chunks.js';
import { corrupt } from './codecs/output.js';
import { wordsOf } from './codecs/words.js';
import { ChunkDecoder } from './decoder.js';
import { phredScores, readAccuracies } from './scores.js';

/** A file's chunks. Each is taken at most once, and those that are never taken stay in the trace as they are. */
class Chunks {
  constructor(
    public left: readonly Chunk[],
    readonly decoder: ChunkDecoder,
  ) {}

  takeAll(...types: string[]): Chunk[] {
    const taken = this.left.filter(({ type }) => types.includes(type));
    this.left = this.left.filter(({ type }) => !types.includes(type));
    return taken;
  }

  /** Decodes and reads the first chunk of a type, if there is one. */
  take<T>(
    type: string,
    read: (data: Uint8Array, chunk: Chunk) => T,
    fits: (chunk: Chunk) => boolean = () => true,
  ): T | undefined {
    const chunk = this.left.find((one) => one.type === type && fits(one));
    if (!chunk) return undefined;
    this.left = this.left.filter((one) => one !== chunk);
    const data = this.decoder.decode(chunk);
    return inChunk(chunk, () => read(data, chunk));
  }
}

function readSamples(data: Uint8Array, chunk: Chunk): Int32Array {
  const baseline = Number(metadataOf(chunk, 'OFFS') ?? 0);
  if (!Number.isInteger(baseline) || Math.abs(baseline) > 65_535) throw corrupt('expected a baseline of 16 bits');
  return wordsOf(data, 2, 2).map((sample) => sample - baseline);
}

function readAllChannels(data: Uint8Array, chunk: Chunk): PerBase<Int32Array> {
  const samples = readSamples(data, chunk);
  const count = samples.length / 4;
  if (!Number.isInteger(count)) throw corrupt('expected four channels of one length');
  return perBase((_, index) => samples.slice(index * count, (index + 1) * count));
}

function takeChannels(chunks: Chunks): PerBase<ArrayLike<number>> {
  // Before version 1.3, a channel's metadata are just its name.
  const nameOf = (chunk: Chunk): string | undefined => metadataOf(chunk, 'TYPE') ?? readPairs(chunk.metadata)[0]?.[0];
  return (
    chunks.take('SMP4', readAllChannels, (chunk) => (metadataOf(chunk, 'TYPE') ?? 'PROC') === 'PROC') ??
    perBase((base) => chunks.take('SAMP', readSamples, (chunk) => nameOf(chunk) === base) ?? [])
  );
}

function takeTrace(chunks: Chunks, callCount: number, minor: number): TraceFields {
  const channels = takeChannels(chunks);
  const peaks = chunks.take('BPOS', (data) => wordsOf(data, 4, 4));
  const [left = 0, right = 0] = chunks.take('CLIP', (data) => wordsOf(data, 1, 4)) ?? [];
  return {
    ...channels,
    peaks,
    clip: clipFromCutoffs(left, right, callCount),
    header: { format: 'ztr', version: `1.${minor}` },
    chunks: chunks.left.map((chunk) => ({
      type: chunk.type,
      metadata: chunk.metadata,
      data: chunks.decoder.decode(chunk).slice(1),
    })),
  };
}

function readCalls(data: Uint8Array, chunk: Chunk): { calls: Uint8Array; offset: number } {
  if ((metadataOf(chunk, 'CSET') ?? 'I') !== 'I') throw new SeqError('unsupported', 'expected bases, found SOLiD colours');
  return { calls: data.subarray(1), offset: chunk.offset };
}

export function createZtrParser(context: ParseContext<SeqRecord>): Parser {
  return wholeParser(context, (bytes) => {
    const { minor, chunks: all } = readChunks(bytes);
    const decoder = new ChunkDecoder(context.limits);
    const chunks = new Chunks(all, decoder);
    for (const chunk of chunks.takeAll('HUFF', 'DFLH')) decoder.addCodes(chunk);

    const { calls, offset } = chunks.take('BASE', readCalls) ?? { calls: new Uint8Array(0), offset: bytes.length };
    // Nothing marks the end of a file, so this is the only sign of one that was cut between chunks.
    if (offset === bytes.length) context.warn('missing-data', 'the file has no base calls', { offset });
    decoder.calls = calls;
    const scores = (type: string, each: number): Uint8Array | undefined =>
      chunks.take(type, (data, chunk) => phredScores(data, each * calls.length, metadataOf(chunk, 'SCALE')));
    const [four, one] = [scores('CNF4', BASES.length), scores('CNF1', 1)];

    const comments = chunks.takeAll('TEXT', 'COMM').flatMap((chunk): Field[] => {
      const text = decoder.decode(chunk).subarray(1);
      return chunk.type === 'TEXT' ? readPairs(text) : [['', decodeText(text).replaceAll('\0', '')]];
    });
    // As in SCF, and as the Staden package reads it, a call that was never scored has 0.
    if (!four && !one && calls.length > 0)
      context.warn('missing-data', 'the file has no quality scores, so each call has 0', { offset });
    const quality = one?.slice(1) ?? (four ? undefined : new Uint8Array(calls.length));
    const accuracies = four && readAccuracies(four, calls);
    const trace = (): TraceFields => takeTrace(chunks, calls.length, minor);
    emitTraceRead(context, { calls, offset, accuracies, quality, comments, trace });
  });
}
