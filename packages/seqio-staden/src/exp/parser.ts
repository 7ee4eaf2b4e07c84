import { type ParseContext, type Parser, SeqError, type SeqRecord } from '@seq/core';
import { lineParser, quote } from '@seq/core/toolkit';
import { residuesOn } from '../text.js';
import { buildRecord, type Draft } from './record.js';

const CODED_LINE = /^([A-Z][A-Z\d])(?: {1,3}|\t|$)/;

/** EMBOSS writes the ID line as EMBL does: `name standard; DNA; UNC; 12 BP.` */
const nameOn = (value: string): string =>
  value.includes(';') && value.endsWith(' BP.') ? value.trim().split(/[\s;]/, 1)[0]! : value;

export function createExpParser(context: ParseContext<SeqRecord>): Parser {
  /** Absent while the rest of a rejected read is passed over. */
  let draft: Draft | undefined = { lines: [] };
  let id: string | undefined;
  let isInSequence = false;
  /** Whether lines of residues end in a count, as they do after EMBL's `SQ   Sequence`. */
  let isCounted = false;

  function attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof SeqError)) throw error;
      [draft, isInSequence] = [undefined, false];
      context.reject(error);
    }
  }

  function finish(line: number): void {
    if (!draft) return;
    const place = { line, record: id };
    if (isInSequence) throw new SeqError('truncated', 'expected "//" after the sequence', place);
    if (draft.residues === undefined) {
      // A read may leave its calls to the trace file that it names, but then it has no scores either.
      const has = (wanted: string): boolean => draft!.lines.some(({ code }) => code === wanted);
      if (!has('LN') || has('AV')) throw new SeqError('truncated', 'expected an SQ line and the sequence', place);
      context.warn('missing-data', 'the file has no sequence; its LN line names the trace file that has', place);
    }
    context.emit(buildRecord(draft, context));
  }

  function take(read: Draft, text: string, number: number): void {
    const place = { line: number, record: id };
    if (isInSequence && text.trimStart().startsWith('//')) isInSequence = false;
    else if (isInSequence) read.residues += residuesOn(isCounted ? text.replace(/\s\d{1,15}$/, '') : text, place);
    else if (text) {
      const [start, code] = CODED_LINE.exec(text) ?? [];
      if (!code) throw new SeqError('syntax', `expected a line that starts with a two-letter code, found ${quote(text)}`, place);
      const rest = text.slice(start!.length);
      const value = code === 'ID' ? nameOn(rest) : rest;
      if (code === 'ID') id = value.trim();
      if (code === 'SQ') [read.residues, isInSequence, isCounted] = ['', true, value.startsWith('Sequence ')];
      else read.lines.push({ code, value, number });
    }
  }

  return lineParser(context, {
    line(text, number) {
      // Files that were joined end to end hold a read for each ID line.
      if (text.startsWith('ID   ') && (!draft || (id !== undefined && draft.residues !== undefined))) {
        attempt(() => finish(number));
        [draft, isInSequence] = [{ lines: [] }, false];
      }
      if (draft) attempt(() => take(draft!, text.trimEnd(), number));
    },
    end: (lineCount) => attempt(() => finish(lineCount)),
  });
}
