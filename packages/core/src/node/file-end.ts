// How a file ends, found out from as little of it as will tell.
import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { SeqError } from '../error.js';
import type { Format } from '../format/format.js';
import type { ParseContext, Parser } from '../format/parser.js';
import { openChunks } from '../io/chunks.js';
import { createDecoder } from '../io/decoder.js';
import { nodeGunzip } from './gunzip.js';

/** A loop may append to one file thousands of times, so only this much is looked at, unless a record is longer. */
export const SAMPLE_SIZE = 4_194_304;
const GROWTH = 8;
const MEMBER_MARK = Uint8Array.of(0x1f, 0x8b, 8);

/** What a file ends with, once it is unpacked. */
export interface FileEnd {
  /** What is wrong with the last record. Faults in earlier ones do not count. */
  fault?: SeqError;
  lastByte?: number;
}

/** `length` bytes from the start of a file, or if it is negative, from the end. */
export function readEdge(path: string, length: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafeSlow(Math.abs(length));
    const position = length < 0 ? Math.max(0, statSync(path).size + length) : 0;
    return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, position));
  } finally {
    closeSync(descriptor);
  }
}

/** A file's bytes from an offset on, unpacked if gzip starts there. */
export function unpack(path: string, start: number = 0): AsyncGenerator<Uint8Array> {
  const source = { name: path, open: () => createReadStream(path, { start, highWaterMark: 262_144 }), stop() {} };
  return openChunks(source, { gunzip: nodeGunzip, signal: new AbortController().signal });
}

/** The format, telling of each item at once. A batch comes only after its chunk, too late to tell whether an item or a fault was last. */
function noticing(format: Format<unknown>, onItem: () => void): Format<unknown> {
  function createParser(context: ParseContext<unknown>): Parser {
    const { emit, emitPacked } = context;
    context.emit = (item) => {
      onItem();
      emit(item);
    };
    context.emitPacked = (packed, unpack) => {
      if (packed.spans.length > 0) onItem();
      emitPacked(packed, unpack);
    };
    return format.createParser!(context);
  }
  return { ...format, createParser };
}

/** Parses some bytes to their end. `isSound` says that they end in a good record. */
async function scan(chunks: AsyncIterable<Uint8Array>, format: Format<unknown>): Promise<FileEnd & { isSound: boolean }> {
  let fault: SeqError | undefined;
  let cut: SeqError | undefined;
  let lastByte: number | undefined;
  let hasItems = false;
  const onWarning = (warning: SeqError): void => void (warning.code === 'truncated' && (cut = warning));
  const noteItem = (): void => void ([hasItems, fault] = [true, undefined]);
  const options = { parts: ['residues'] as const, onWarning, onInvalid: (error: SeqError) => (fault = error) };
  let decode = format.createParser && createDecoder(noticing(format, noteItem), options);
  function step(chunk?: Uint8Array): void {
    try {
      Array.from(decode?.(chunk) ?? []);
    } catch (error) {
      if (!(error instanceof SeqError)) throw error;
      // A parser that cannot go on past a fault says nothing of the end.
      [decode, hasItems, fault] = [undefined, false, chunk ? undefined : error];
    }
  }
  for await (const chunk of chunks) {
    lastByte = chunk.at(-1) ?? lastByte;
    step(chunk);
  }
  cut = undefined;
  step();
  fault ??= cut;
  return { fault, lastByte, isSound: !format.createParser || (hasItems && !fault) };
}

/** Where to start reading, each further from the end than the one before. In gzip only a member's start will do. */
function* startsIn(path: string, isGzip: boolean): Generator<number> {
  const { size } = statSync(path);
  if (!isGzip) for (let length = SAMPLE_SIZE; length < size; length *= GROWTH) yield size - length;
  if (!isGzip || size <= SAMPLE_SIZE) return;
  const tail = readEdge(path, -SAMPLE_SIZE);
  for (let at = -1; (at = tail.indexOf(MEMBER_MARK, at + 1)) >= 0;) yield size - SAMPLE_SIZE + at;
}

/** How a file in this format ends. Throws if its gzip is cut short. */
export async function endOf(path: string, format: Format<unknown>, isGzip: boolean): Promise<FileEnd> {
  for (const start of startsIn(path, isGzip)) {
    // What only looks like the start of a member fails to unpack.
    const end = await scan(unpack(path, start), format).catch(() => undefined);
    if (end?.isSound) return end;
    if (end && isGzip) break;
  }
  // A fault may come of starting within a record, so only the whole file can prove one.
  return scan(unpack(path), format);
}
