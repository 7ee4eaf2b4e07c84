import { type ParseContext, type Parser, SeqError, SeqRecord } from '@seq/core';
import { lineParser, nameFromPath, splitTitle, type Title } from '@seq/core/toolkit';
import { clippedEnds } from '../clips.js';
import { alphabetOfRead, residuesOn } from '../text.js';

interface Draft {
  readonly title?: Title;
  readonly comments: string[];
  left: string;
  good: string;
  right: string;
  isRejected?: boolean;
}

/** The title on a line: `>name` as in FASTA, or `<name---->` as EMBOSS writes it. */
export function titleOn(text: string): string | undefined {
  if (text.startsWith('>')) return text.slice(1).trim();
  return text.startsWith('<') && text.endsWith('---->') ? text.slice(1, -'---->'.length) : undefined;
}

export function createPlnParser(context: ParseContext<SeqRecord>): Parser {
  const begin = (title?: Title, comments: string[] = []): Draft => ({ title, comments, left: '', good: '', right: '' });
  let draft = begin();

  function finish({ title, comments, left, good, right, isRejected }: Draft): void {
    if (isRejected) return;
    const residues = left + good + right;
    const features = clippedEnds('quality', left.length, left.length + good.length + 1, residues.length);
    const annotations = comments.length > 0 ? { comments: [comments.join('\n')] } : undefined;
    const name = title ?? { id: nameFromPath(context.source) };
    context.emit(new SeqRecord({ ...name, residues, alphabet: alphabetOfRead(residues), features, annotations }, false));
  }

  function take(text: string, line: number): void {
    const place = { line, record: draft.title?.id };
    if (text.startsWith(';<')) draft.left += residuesOn(text.slice(2), place);
    else if (text.startsWith(';>')) draft.right += residuesOn(text.slice(2), place);
    else if (text.startsWith(';')) draft.comments.push(text.slice(1).trim());
    else draft.good += residuesOn(text, place);
  }

  return lineParser(context, {
    line(raw, line) {
      const text = raw.trim();
      const title = titleOn(text);
      if (title !== undefined) {
        const hasBegun = Boolean(draft.title || draft.left || draft.good || draft.right);
        if (hasBegun) finish(draft);
        draft = begin(splitTitle(title), hasBegun ? [] : draft.comments);
      } else if (!draft.isRejected) {
        try {
          take(text, line);
        } catch (error) {
          if (!(error instanceof SeqError)) throw error;
          draft.isRejected = true;
          context.reject(error);
        }
      }
    },
    end: () => finish(draft),
  });
}
