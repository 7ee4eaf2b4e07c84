import { type ParseContext, type Parser, SeqError, type SeqRecord } from '@seq/core';
import { lineParser, locate, splitTitle } from '@seq/core/toolkit';
import { unexpected } from './lines.js';
import { Read } from './read.js';

const BEGIN = /^\s*BEGIN_SEQUENCE(?:\s|$)/;

export function createPhdParser(context: ParseContext<SeqRecord>): Parser {
  let read: Read | undefined;
  let isSkipping = false;
  /** Lines that start with `#` belong to the read that follows them. */
  const remarks: string[] = [];

  function reject(error: SeqError, line: number): void {
    const record = read?.title.id;
    [read, isSkipping] = [undefined, true];
    context.reject(locate(error, { line, record }));
  }

  // Items about a whole read may follow its END_SEQUENCE, so it is finished only by the next read or the end of the file.
  function finish(line: number, after: readonly string[]): void {
    if (read?.awaited) reject(new SeqError('truncated', `expected ${read.awaited} before the read ends`), line);
    else if (read) context.emit(read.build(context, after));
  }

  function take(text: string): void {
    if (text.startsWith('#') && (read?.takesRemarks ?? true)) remarks.push(text.slice(1).trim());
    else if (read) read.take(text);
    else if (text.trim()) throw unexpected('BEGIN_SEQUENCE', text);
  }

  return lineParser(context, {
    line(text, line) {
      if (BEGIN.test(text)) {
        finish(line, []);
        [read, isSkipping] = [new Read(splitTitle(text.replace(BEGIN, '').trim()), remarks.splice(0)), false];
      } else if (!isSkipping) {
        try {
          take(text);
        } catch (error) {
          if (!(error instanceof SeqError)) throw error;
          reject(error, line);
        }
      }
    },
    end: (lineCount) => finish(lineCount, remarks),
  });
}
