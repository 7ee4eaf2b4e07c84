import { type Head, SeqError, type SeqRecord, type WriteContext } from '@seq/core';
import { findInvalidResidue, quote } from '@seq/core/toolkit';

/** The lines of a file's start that are whole, from the first that is not blank. */
export const wholeLines = ({ text }: Head): string[] => text.trimStart().split('\n').slice(0, -1);

/** A line without the white space around it, or the end-of-file mark that DOS editors left. */
export const tidy = (text: string): string => (text.endsWith('\x1a') ? text.slice(0, -1) : text).trim();

/** The complaint about the first character that is no residue, if there is one. */
export function residueError(residues: string, line: number, record: string): SeqError | undefined {
  const at = findInvalidResidue(residues);
  return at < 0
    ? undefined
    : new SeqError('invalid-residue', `expected a residue, found ${quote(residues[at]!)}`, { line, record });
}

export function wrapped(residues: string): string {
  let text = '';
  for (let at = 0; at < residues.length; at += 60) text += `${residues.slice(at, at + 60)}\n`;
  return text;
}

/** A record's id, for a format in which it is one word. */
export function idWord({ id }: SeqRecord, context: WriteContext): string {
  const word = id.replace(/[\s\p{Cc}]/gu, '_');
  if (word !== id) context.warn('data-loss', 'white space in an id is written as "_"', { record: id });
  if (!id) context.warn('data-loss', 'a record with no id is written with the id "unnamed"');
  return word || 'unnamed';
}

export function oneLine(text: string, { id }: SeqRecord, context: WriteContext): string {
  const line = text.replace(/[\r\n]+/g, ' ');
  if (line !== text) context.warn('data-loss', 'a line break in a name or description is written as a space', { record: id });
  return line;
}

export function warnOfCircle({ id, circular }: SeqRecord, context: WriteContext): void {
  if (circular) context.warn('data-loss', 'the format cannot say that a sequence is circular', { record: id });
}
