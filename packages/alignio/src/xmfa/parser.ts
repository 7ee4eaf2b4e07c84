import type { Parser } from '@seq/core';
import { startRow } from '../fasta/parser.js';
import { checkSize, type Context } from '../reading/build.js';
import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import { type Section, sectionParser } from '../reading/sections.js';
import { isBlank, splitWord, withoutSpace } from '../reading/text.js';

/** `> sequence:start-end strand comment` */
export const TITLE: RegExp = /^>\s*(\S+):(\d{1,15})-(\d{1,15})\s+([+-])(?=\s|$)/;

/** Mauve and Parsnp list their sequences by number in the header. */
export const listsSequence = (comment: string): boolean => /^#?Sequence\d*File/.test(comment);

function readTitle(draft: Draft, text: string, line: number, isListed: boolean): void {
  const match = TITLE.exec(text);
  // ClonalFrame's titles have only a name.
  if (!match) return void startRow(draft, text.slice(1), line);
  const [title, key, from, to, sign] = match;
  const comment = text.slice(title.length).trim();
  // Where nothing says what the numbers stand for, the comment names the row.
  const isNamed = !isListed && comment !== '' && /^\d+$/.test(key!);
  const [name, description] = isNamed ? splitWord(comment) : [key!, comment];
  const row = Object.assign(draft.addRow(name, line), { description });
  if (isNamed) row.layout = { xmfaNumber: Number(key) };
  const [low, high] = [Number(from), Number(to)].sort((a, b) => a - b);
  row.range = { start: high === 0 ? 1 : low, end: high, strand: sign === '+' ? 1 : -1 };
}

function xmfaSection(draft: Draft, context: Context, file: { isListed: boolean }): Section {
  let isClosed = false;
  return {
    endsWith: (text) => text[0] === '=',
    line(text, line) {
      const row = draft.rows.at(-1);
      if (text[0] === '>') readTitle(draft, text, line, file.isListed);
      else if (text[0] === '#') {
        const comment = text.slice(1).trimEnd();
        file.isListed ||= listsSequence(comment);
        if (!comment.startsWith('FormatVersion Mauve1')) draft.annotations.push(['header', comment]);
      } else if (text[0] === '=') {
        isClosed = true;
        const remark = text.slice(1).trim();
        const score = /^score\s*=\s*(\S+)$/.exec(remark)?.[1];
        if (remark) draft.annotations.push(score ? ['score', score] : ['comment', remark]);
      } else if (row) row.append(withoutSpace(text), line);
      else if (!isBlank(text)) throw unexpected('a title that starts with ">"', text, line);
    },
    finish(line) {
      const last = draft.rows.at(-1);
      if (!isClosed && last) {
        const { start = 1, end = last.residueCount } = last.range ?? {};
        if (last.residueCount !== end - start + 1 || last.text.length < draft.width)
          throw cutShort('more residues, and a line with "="', line, draft);
        context.warn('truncated', 'the last block does not end with "=", so it may lack rows', last.place);
      }
      // A sequence that is absent from a block is given as 0-0, with gaps or with no text at all.
      const absent = draft.rows.filter(({ text, range }) => !text && range?.end === 0);
      if (absent.length > 0) checkSize(context, draft.rows.length, draft.width, line);
      const gaps = absent.length > 0 ? '-'.repeat(draft.width) : '';
      for (const row of absent) row.text = gaps;
    },
  };
}

export function createXmfaParser(context: Context): Parser {
  const file = { isListed: false };
  return sectionParser(context, (draft) => xmfaSection(draft, context, file));
}
