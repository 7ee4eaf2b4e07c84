import { type Field, type ParseContext, type Parser, SeqError, SeqRecord } from '@seq/core';
import { lineParser, quote } from '@seq/core/toolkit';
import { residueError, tidy } from '../text.js';
import { dotsArePunctuation, isTagged, TELLING_TYPES, TYPE_KEY, typeOf, TYPES } from './grammar.js';

interface Entry {
  readonly id: string;
  readonly type: string;
  readonly line: number;
  readonly other: Field[];
  description?: string;
  residues: string;
  isPunctuated: boolean;
}

export function createPirParser(context: ParseContext<SeqRecord>): Parser {
  let entry: Entry | undefined;
  let isSkipping = false;
  /** Whether the last entry ended with `*`. Some programs never write it. */
  let wasTerminated: boolean | undefined;

  function reject(error: SeqError): void {
    [entry, isSkipping] = [undefined, true];
    context.reject(error);
  }

  /** `lastLine` is given at the end of the file. */
  function finish(lastLine?: number): void {
    if (!entry) return;
    const { id, type, other } = entry;
    const place = { line: entry.line, record: id };
    let { residues, description = '' } = entry;
    if (!residues && /^[A-Za-z-]*\*$/.test(description)) {
      context.warn('repaired', 'the description line is missing', place);
      [residues, description] = [description, ''];
    } else if (/^[A-Z-]{40}/.test(description)) {
      context.warn('suspicious', 'the line after the name is read as the description, but looks like residues', place);
    }
    const isTerminated = residues.endsWith('*');
    if (!isTerminated && lastLine !== undefined && (wasTerminated || !residues)) {
      return reject(
        new SeqError('truncated', 'the file ends before the "*" that closes the sequence', { ...place, line: lastLine }),
      );
    }
    if (isTerminated) residues = residues.slice(0, -1);
    else if (wasTerminated !== false) context.warn('suspicious', 'no "*" closes the sequence, so it may be cut short', place);
    wasTerminated = isTerminated;
    const alphabet = TYPES[type];
    const plain = dotsArePunctuation(residues, alphabet) ? residues.replaceAll('.', '') : residues;
    if (entry.isPunctuated || plain !== residues)
      context.warn('data-loss', 'the punctuation among the residues is left out', place);
    const annotations = other.length > 0 ? { other } : undefined;
    context.emit(new SeqRecord({ id, description, residues: plain, alphabet, circular: type[1] === 'C', annotations }, false));
    entry = undefined;
  }

  function takeResidues(open: Entry, text: string, line: number): void {
    const marked = text.replace(/\s+/g, '');
    const residues = marked.replace(/[(),/=]/g, '');
    const error = residueError(residues, line, open.id);
    if (error) return reject(error);
    open.isPunctuated ||= residues.length < marked.length;
    open.residues += residues;
  }

  return lineParser(context, {
    line(raw, line) {
      const text = tidy(raw);
      const isDescription = entry !== undefined && entry.description === undefined;
      const type = typeOf(isDescription ? raw : text);
      if (type) {
        finish();
        const other: Field[] = TELLING_TYPES.includes(type) ? [[TYPE_KEY, type]] : [];
        [entry, isSkipping] = [{ id: text.slice(4).trim(), type, line, other, residues: '', isPunctuated: false }, false];
      } else if (entry && isDescription) {
        entry.description = text;
      } else if (text.startsWith('>') || (text && !entry && !isSkipping)) {
        finish();
        reject(new SeqError('syntax', `expected a line such as ">P1;name", found ${quote(text)}`, { line }));
      } else if (entry && isTagged(text)) {
        entry.other.push([text.slice(0, 2), text.slice(2)]);
      } else if (entry) {
        takeResidues(entry, text, line);
      }
    },
    end: finish,
  });
}
