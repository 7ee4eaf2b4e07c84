import { type Alphabet, type ParseContext, type Parser, SeqError, SeqRecord } from '@seq/core';
import { guessAlphabet, lineParser } from '@seq/core/toolkit';
import { residueError, tidy } from '../text.js';
import { Body } from './body.js';
import { checksum } from './checksum.js';
import { readDate } from './date.js';
import { type Divider, isMarker, NO_DESCRIPTION, parseDivider } from './divider.js';

export type GcgOptions = { readonly verify: boolean };

interface Entry extends Divider {
  readonly heading: readonly string[];
  readonly line: number;
  readonly body: Body;
}

function alphabetOf(type: string | undefined, residues: string): Alphabet | undefined {
  if (type === 'P') return 'protein';
  return type === 'N' ? (guessAlphabet(residues) === 'rna' ? 'rna' : 'dna') : undefined;
}

/** The heading's first line is the description, and each paragraph after that a comment. */
function recordOf({ id, type, date, heading, body }: Entry): SeqRecord {
  const first = heading.findIndex((line) => line !== '');
  const title = heading[first]?.trim() ?? '';
  const paragraphs = heading
    .slice(first + 1)
    .join('\n')
    .split('\n\n');
  const comments = paragraphs
    .map((paragraph) => paragraph.split('\n').filter(Boolean).join('\n'))
    .filter((paragraph) => paragraph && paragraph.trim() !== NO_DESCRIPTION)
    .concat(body.comments);
  const day = readDate(date);
  const fields = {
    id,
    description: title === NO_DESCRIPTION ? '' : title,
    residues: body.residues,
    alphabet: alphabetOf(type, body.residues),
    annotations: { ...(day && { date: day }), ...(comments.length > 0 && { comments }) },
    layout: date ? { gcgDate: date } : undefined,
  };
  return new SeqRecord(fields, false);
}

function mismatch({ id, length, check, line, body }: Entry, isLast: boolean): SeqError | undefined {
  const place = { line, record: id };
  const found = body.residues.length;
  if (length !== undefined && length !== found) {
    const code = isLast && found < length ? 'truncated' : 'length-mismatch';
    return new SeqError(code, `the length is given as ${length}, but there are ${found} residues`, place);
  }
  const sum = checksum(body.residues);
  if (check === undefined || check === sum) return undefined;
  return new SeqError('checksum-mismatch', `the checksum is given as ${check}, but the residues give ${sum}`, place);
}

export function createGcgParser(context: ParseContext<SeqRecord, GcgOptions>): Parser {
  let heading: string[] = [];
  let markedType: string | undefined;
  let entry: Entry | undefined;
  let isSkipping = false;

  function finish(isLast: boolean): void {
    const ended = entry;
    [entry, isSkipping] = [undefined, false];
    if (!ended) return;
    const place = { line: ended.body.openedAt ?? ended.line, record: ended.id };
    if (ended.body.openedAt) return context.reject(new SeqError('syntax', 'expected "<" or ">" to close this comment', place));
    const error = mismatch(ended, isLast);
    if (error && context.options.verify) {
      const advice = '; if the file was edited on purpose, read it with the option verify=false';
      return context.reject(new SeqError(error.code, error.reason + advice, place));
    }
    if (error) context.warn(error.code, error.reason, place);
    context.emit(recordOf(ended));
  }

  /** Where files were joined end to end, nothing but its look tells the next heading from more residues. */
  function startsHeading(text: string): boolean {
    if (text === '' || /^(\d+\s+[A-Za-z*.~-]|\d+$|[<>$])/.test(text)) return false;
    return isSkipping || (entry?.body.openedAt === undefined && entry!.body.residues.length >= (entry!.length ?? Infinity));
  }

  return lineParser(context, {
    line(raw, line) {
      const text = tidy(raw);
      if (isMarker(raw)) {
        finish(false);
        [heading, markedType] = [[], text[2] === 'A' ? 'P' : 'N'];
        return;
      }
      if ((entry || isSkipping) && (startsHeading(text) || (text.includes(':') && parseDivider(text)))) finish(false);
      if (entry) {
        const error = residueError(entry.body.add(text, line), line, entry.id);
        if (!error) return;
        [entry, isSkipping] = [undefined, true];
        context.reject(error);
      } else if (!isSkipping) {
        const divider = parseDivider(text);
        if (!divider) return void heading.push(text && raw.trimEnd());
        entry = { ...divider, type: divider.type ?? markedType, heading, line, body: new Body() };
        [heading, markedType] = [[], undefined];
      }
    },
    end(line) {
      finish(true);
      if (!markedType && !heading.some(Boolean)) return;
      context.reject(
        new SeqError('truncated', 'the file ends before a line such as "name  Length: 9  Check: 123  .."', { line }),
      );
    },
  });
}
