import type { Parser } from '@seq/core';
import { indexRows } from '@seq/core/toolkit';
import {
  ByteQueue,
  decodeAscii,
  decodeText,
  findByte,
  limitError,
  type LineHandler,
  MAX_STRING_LENGTH,
  warnOfEncoding,
} from '@seq/core/toolkit';
import type { Context } from './build.js';
import { END, ENTRY_SIZE, FLAGS, NOT_PLAIN } from './entries.js';

/** The most that `indexRows` takes. */
export const LARGEST_RUN = 524_288;

/** Whole lines with their index, and how far they have been read. */
export class LineRun {
  /** The next line's place in `entries`, and in `bytes`. */
  entry: number = 0;
  start: number = 0;
  private decoded?: string;

  /** `number` follows the last line that was read. */
  constructor(
    readonly bytes: Uint8Array,
    readonly entries: Int32Array,
    public number: number,
    /** Whether no more lines have been pushed. */
    readonly endsChunk: boolean,
  ) {}

  /** One character for each byte, which is right for the plain lines. */
  get text(): string {
    return (this.decoded ??= decodeAscii(this.bytes));
  }

  skipTo(entry: number): void {
    if (entry === this.entry) return;
    this.number += (entry - this.entry) / ENTRY_SIZE;
    this.start = this.entries[entry - ENTRY_SIZE + END]! + 1;
    this.entry = entry;
  }
}

export interface RunHandler extends LineHandler {
  /** Takes as many of the next lines as it can read from their index. The first that it leaves goes to `line`. */
  run(lines: LineRun): void;
}

/** Like core's `lineParser`, but offers lines in runs. These have about `runSize` bytes, and grow with the alignment. */
export function runParser(context: Context, handler: RunHandler, runSize: number): Parser & { lineCount(): number } {
  const { maxLineLength, maxRecordSize } = context.limits;
  const lineLimit = Math.min(maxLineLength, MAX_STRING_LENGTH);
  const unfinished = new ByteQueue();
  let [number, items, itemSize] = [0, 0, 0];
  let spare: ArrayBufferLike | undefined;

  function checkLine(length: number): void {
    if (length > lineLimit) throw limitError('maxLineLength', lineLimit, 'the length of a line', { line: number + 1 });
  }

  function sizeSoFar(): number {
    if (items !== context.itemCount) [items, itemSize] = [context.itemCount, 0];
    return itemSize;
  }

  function readLine(bytes: Uint8Array, start: number, end: number, isPlain: boolean): void {
    checkLine(end - start);
    if ((itemSize = sizeSoFar() + end - start + 1) > maxRecordSize)
      throw limitError('maxRecordSize', maxRecordSize, 'the size of a record', { line: number + 1 });
    if (isPlain) return handler.line(decodeAscii(bytes, start, end), ++number);
    const line = bytes.subarray(start, end);
    const text = decodeText(line);
    if (/[^\0-\x7f]/.test(text)) warnOfEncoding(line, context, { line: number + 1 });
    handler.line(text, ++number);
  }

  /** Reads some or all of these whole lines, and says how many bytes that was. */
  function readLines(bytes: Uint8Array, isLast: boolean): number {
    // Near a limit, each line must be counted.
    const mayHurry = bytes.length <= lineLimit && sizeSoFar() + bytes.length <= maxRecordSize;
    const entries = mayHurry ? indexRows(bytes, spare) : undefined;
    if (!entries?.length) {
      for (let start = 0, end; (end = findByte(bytes, 10, start)) >= 0; start = end + 1) readLine(bytes, start, end, false);
      return bytes.length;
    }
    spare = entries.buffer;
    const lines = new LineRun(bytes, entries, number, isLast && entries[entries.length - ENTRY_SIZE + END] === bytes.length - 1);
    while (lines.entry < entries.length) {
      const from = lines.start;
      handler.run(lines);
      itemSize += lines.start - from;
      number = lines.number;
      const { entry, start } = lines;
      if (entry === entries.length) break;
      readLine(bytes, start, entries[entry + END]!, !(entries[entry + FLAGS]! & NOT_PLAIN));
      lines.skipTo(entry + ENTRY_SIZE);
    }
    return lines.start;
  }

  return {
    push(bytes) {
      const last = bytes.lastIndexOf(10) + 1;
      let start = 0;
      if (unfinished.length > 0 && last > 0) {
        start = findByte(bytes, 10) + 1;
        checkLine(unfinished.length + start - 1);
        unfinished.append(bytes.subarray(0, start));
        readLine(unfinished.view(), 0, unfinished.length - 1, false);
        unfinished.length = 0;
      }
      while (start < last) {
        const size = Math.min(Math.max(runSize, sizeSoFar()), LARGEST_RUN);
        const end = Math.max(bytes.lastIndexOf(10, start + size - 1), findByte(bytes, 10, start)) + 1;
        start += readLines(bytes.subarray(start, end), end === last);
      }
      checkLine(unfinished.length + bytes.length - last);
      unfinished.append(bytes.subarray(last));
    },
    lineCount: () => number,
    end: () => handler.end(number),
  };
}
