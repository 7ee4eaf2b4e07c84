import { Blocks } from '../reading/blocks.js';
import type { Context } from '../reading/build.js';
import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';
import { splitWord, withoutSpace } from '../reading/text.js';
import { checksum } from './checksum.js';

export const isSummary = (line: string): boolean => /(^|\s)MSF: *\d/.test(line) && /\sType:|\.\./.test(line);

const valueAfter = (label: string, text: string): string | undefined =>
  new RegExp(`(?:^|\\s)${label}:\\s*(\\S+)`).exec(text)?.[1];

export function msfSection(draft: Draft, context: Context): Section {
  const blocks = new Blocks(draft, context);
  const declared: { line: number; length: number; check: number }[] = [];
  let summary: { line: number; width: number } | undefined;
  let isInRows = false;

  function readHeader(text: string, line: number): void {
    const [word, rest] = splitWord(text);
    if (!summary && isSummary(text)) {
      summary = { line, width: Number(valueAfter('MSF', text)) };
      const type = valueAfter('Type', text)?.toUpperCase();
      draft.alphabet = type === 'P' ? 'protein' : type === 'N' ? 'nucleotide' : undefined;
      const title = text.slice(0, text.indexOf('MSF:')).trim();
      if (title !== 'NoName') draft.id = title;
    } else if (summary && word.startsWith('Name:')) {
      const [name, more] = splitWord(text.trim().slice(5));
      const row = blocks.declare(name, line);
      declared.push({ line, length: Number(valueAfter('Len', more)), check: Number(valueAfter('Check', more)) });
      const weight = valueAfter('Weight', more);
      if (weight && Number(weight) !== 1) row.annotate('WT', weight);
    } else if (word === '//' && summary) {
      if (declared.length === 0) throw unexpected('a "Name:" line for each row', text, line);
      isInRows = true;
      blocks.endBlock();
    } else if (word && !/^!![AN]A_/.test(word) && !(word === 'PileUp' && !rest)) draft.annotations.push(['comment', text.trim()]);
  }

  function checkHeader(): void {
    const { rows, width } = draft;
    if (summary!.width !== width)
      context.warn('length-mismatch', `the header gives a width of ${summary!.width}, but the rows have ${width}`, {
        line: summary!.line,
      });
    rows.forEach(({ name, text }, index) => {
      const { line, length, check } = declared[index]!;
      const place = { line, record: name };
      // Programs differ in the gap that they sum, and some write 0.
      const sums = (): number[] => ['.', '-', '~', ''].map((gap) => checksum(text.replace(/[-.~]/g, gap)));
      if (length >= 0 && length !== text.length)
        context.warn('length-mismatch', `the header gives a length of ${length}, but the row has ${text.length}`, place);
      else if (check && check !== checksum(text) && !sums().includes(check))
        context.warn('checksum-mismatch', `the header gives the checksum ${check}, but the row's is ${checksum(text)}`, place);
    });
  }

  return {
    endsBefore: (text) => isInRows && (/^(!![AN]A_MULTIPLE_ALIGNMENT|PileUp\s*$)/.test(text) || isSummary(text)),
    line(text, number) {
      if (!isInRows) return readHeader(text, number);
      const [name, rest] = splitWord(text);
      const isRuler = /^\s/.test(text) && !/[^\d\s]/.test(text);
      if (!name || isRuler) blocks.endBlock();
      else blocks.add(name, withoutSpace(rest), number);
    },
    finish(number) {
      if (!isInRows) throw cutShort(summary ? '"//" and then the rows' : 'a line with "MSF:" and the width', number, draft);
      checkHeader();
      for (const row of draft.rows) row.text = row.text.replace(/[.~]/g, '-');
    },
  };
}
