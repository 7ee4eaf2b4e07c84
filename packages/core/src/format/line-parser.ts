import { locate, SeqError, wrongShape } from '../error.js';
import { decodeText, findByte, tryUtf8, warnOfEncoding } from '../text/bytes.js';
import { limitError, MAX_STRING_LENGTH } from './limits.js';
import type { ParseContext, Parser } from './parser.js';
import { wholeLines } from './whole-lines.js';

/** A parser that thinks in lines. */
export interface LineHandler {
  /** Takes a line without its line end. `number` counts from 1. */
  line(text: string, number: number): void;
  /** The file has ended, after `lineCount` lines. */
  end(lineCount: number): void;
  /**
   * Whether an error that `line` or `end` throws spoils only one item, which the caller may then skip.
   * The handler must be ready for the next line when it throws. By default an error ends the reading.
   */
  readonly canSkip?: boolean;
}

// A substring keeps its whole parent alive, so lines share only about this much.
const WINDOW_SIZE = 16_384;

/**
 * Makes a `Parser` of a line handler, which needs no `end`. It decodes the text, enforces the limits on a line and on a record's size, and gives the
 * current line to any `SeqError` that the handler throws without one.
 */
export function lineParser(
  context: Pick<ParseContext, 'limits' | 'itemCount' | 'warn'> & Partial<Pick<ParseContext, 'reject'>>,
  handler: Pick<LineHandler, 'line'> & Partial<LineHandler>,
): Parser {
  if (typeof handler?.line !== 'function') throw wrongShape('lineParser(context, { line(text, number) { … } })', handler);
  const { maxLineLength, maxRecordSize } = context.limits;
  const lineLimit = Math.min(maxLineLength, MAX_STRING_LENGTH - WINDOW_SIZE - 1);
  let number = 0;
  let items = 0;
  let itemSize = 0;

  function fail(error: unknown): void {
    if (!(error instanceof SeqError)) throw error;
    const located =
      error.line === undefined && error.offset === undefined && number > 0 ? locate(error, { line: number }) : error;
    if (!handler.canSkip || !context.reject || error.code === 'limit-exceeded') throw located;
    context.reject(located);
  }

  function deliver(bytes: Uint8Array): void {
    const text = tryUtf8(bytes);
    if (text !== undefined) return deliverText(text);
    for (let start = 0, end; (end = findByte(bytes, 10, start) + 1) > 0; start = end) {
      warnOfEncoding(bytes.subarray(start, end), context, { line: number + 1 });
      deliverText(decodeText(bytes.subarray(start, end)));
    }
  }

  function deliverText(text: string): void {
    for (let start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
      if (items !== context.itemCount) [items, itemSize] = [context.itemCount, 0];
      itemSize += end - start + 1;
      if (itemSize > maxRecordSize)
        throw limitError('maxRecordSize', maxRecordSize, 'the size of a record', { line: number + 1 });
      try {
        handler.line(text.slice(start, end), ++number);
      } catch (error) {
        fail(error);
      }
    }
  }

  function take(bytes: Uint8Array): void {
    for (let start = 0, end; start < bytes.length; start = end) {
      end = findByte(bytes, 10, start + WINDOW_SIZE) + 1 || bytes.length;
      deliver(bytes.subarray(start, end));
    }
  }

  return {
    push: wholeLines(lineLimit, take, () => {
      throw limitError('maxLineLength', lineLimit, 'the length of a line', { line: number + 1 });
    }),
    end() {
      try {
        handler.end?.(number);
      } catch (error) {
        fail(error);
      }
    },
  };
}
