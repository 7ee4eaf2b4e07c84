import type { WriteContext } from '../format/writer.js';
import type { Field } from '../model/annotations.js';
import type { SeqRecord } from '../model/record.js';
import { decodeText } from '../text/bytes.js';
import { findComment } from '../model/trace.js';

/** Reads lines of `NAME=value`, up to the first zero byte. A line with no name is free text. */
export function parseTraceComments(bytes: Uint8Array): Field[] {
  const end = bytes.indexOf(0);
  const lines = decodeText(end < 0 ? bytes : bytes.subarray(0, end)).split(/[\r\n]+/);
  return lines.filter(Boolean).map((line) => {
    const at = line.indexOf('=');
    return at > 0 ? [line.slice(0, at), line.slice(at + 1)] : ['', line];
  });
}

/** The inverse of `parseTraceComments`, without the zero byte. */
export function formatTraceComments(comments: readonly Field[], context: Pick<WriteContext, 'warn'>): string {
  const lines = comments.map(([name, value]) => {
    const line = (name ? `${name.replaceAll('=', '_')}=${value}` : value).replace(/[\0\r\n]+/g, ' ');
    if (line !== (name ? `${name}=${value}` : value))
      context.warn('data-loss', 'a line break in a comment is written as a space, and "=" in its name as "_"');
    return `${line}\n`;
  });
  return lines.join('');
}

/** The comments with the first of this name given another value, or with one added. */
export function withComment(comments: readonly Field[], name: string, value: string): readonly Field[] {
  const at = comments.findIndex(([key]) => key.trim() === name);
  return at < 0 ? [...comments, [name, value]] : comments.with(at, [name, value]);
}

/** The comments with the record's id as `NAME` and its description as `DESC`, which is where a trace file keeps them. */
export function withTitle(comments: readonly Field[], { id, description }: SeqRecord): readonly Field[] {
  const set = (list: readonly Field[], name: string, value: string): readonly Field[] =>
    (findComment(list, name) ?? '') === value ? list : withComment(list, name, value);
  return set(set(comments, 'NAME', id), 'DESC', description);
}
