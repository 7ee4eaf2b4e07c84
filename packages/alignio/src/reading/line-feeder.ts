import type { Parser } from '@seq/core';
import { decodeText, findByte, limitError, MAX_STRING_LENGTH, warnOfEncoding, wholeLines } from '@seq/core/toolkit';
import type { Context } from './build.js';
import type { SectionHandler } from './sections.js';

/** Numbers a file's lines and measures its alignments, for a parser that takes some lines itself and has the rest fed to a handler. */
export class LineFeeder {
  /** How many lines have been fed or skipped. */
  lineCount: number = 0;
  private itemCount: number = 0;
  private size: number = 0;

  constructor(
    private readonly context: Context,
    private readonly handler: SectionHandler<unknown>,
  ) {}

  /** The bytes in the alignment being read. */
  get itemSize(): number {
    return this.itemCount === this.context.itemCount ? this.size : 0;
  }

  /** Whether so many more bytes are within the limit. If not, they must be fed, so that the line at fault is known. */
  hasRoomFor(size: number): boolean {
    return this.itemSize + size <= this.context.limits.maxRecordSize;
  }

  skip(lineCount: number, size: number): void {
    this.lineCount += lineCount;
    this.size = this.itemSize + size;
    this.itemCount = this.context.itemCount;
  }

  feed(lines: Uint8Array): void {
    const { context } = this;
    for (let start = 0, end; (end = findByte(lines, 10, start)) >= 0; start = end + 1) {
      const place = { line: this.lineCount + 1 };
      const line = lines.subarray(start, end);
      const text = decodeText(line);
      this.handler.closeBefore(text, place.line);
      if (!this.hasRoomFor(end + 1 - start))
        throw limitError('maxRecordSize', context.limits.maxRecordSize, 'the size of a record', place);
      this.skip(1, end + 1 - start);
      if (/[^\0-\x7f]/.test(text)) warnOfEncoding(line, context, place);
      this.handler.line(text, place.line);
    }
  }

  /** A parser that gives `take` whole lines, each of which it must feed or skip, at the latest on `release`. */
  parser(take: (lines: Uint8Array, isLast: boolean) => void, release?: () => void): Parser {
    const limit = Math.min(this.context.limits.maxLineLength, MAX_STRING_LENGTH);
    return {
      push: wholeLines(limit, take, () => {
        release?.();
        throw limitError('maxLineLength', limit, 'the length of a line', { line: this.lineCount + 1 });
      }),
      end: () => {
        release?.();
        this.handler.end(this.lineCount);
      },
    };
  }
}
