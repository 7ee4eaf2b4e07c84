import { type Field, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';

/** The name and value of a `NAME: value` line. Other text has the name `""`. */
export function splitField(text: string): Field {
  const at = text.indexOf(':');
  return at > 0 ? [text.slice(0, at), text.slice(at + 1).trim()] : ['', text];
}

/** The error for a line that is out of place. The parser adds where it is. */
export const unexpected = (expected: string, text: string): SeqError =>
  new SeqError('syntax', `expected ${expected}, found ${quote(text)}`);

export const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

/** Free text, with a mark before any line that would be read as the end of its block or the start of a read. */
export const guarded = (line: string): string => (/^(END_COMMENT|BEGIN_SEQUENCE|}$)/.test(line.trim()) ? `> ${line}` : line);
