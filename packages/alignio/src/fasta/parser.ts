import type { Context } from '../reading/build.js';
import { type Draft, type RowDraft, unexpected } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';
import { isBlank, splitWord, withoutSpace } from '../reading/text.js';
import { alignInserts } from './inserts.js';

export function startRow(draft: Draft, title: string, line: number): RowDraft {
  const [name, description] = splitWord(title);
  return Object.assign(draft.addRow(name, line), { description });
}

export function fastaSection(draft: Draft, context: Context): Section {
  let row: RowDraft | undefined;
  return {
    line(text, number) {
      if (text[0] === '>') row = startRow(draft, text.slice(1), number);
      else if (text[0] === ';' || text[0] === '#' || isBlank(text)) return;
      else if (row) row.append(withoutSpace(text), number);
      else throw unexpected('a title that starts with ">"', text, number);
    },
    finish: (number) => alignInserts(draft, context, number),
  };
}
