import { cutShort, type Draft, unexpected } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';
import { isBlank, withoutSpace } from '../reading/text.js';

/** `;;` lines about the file, then for each row one or more `;` lines, its name, and its residues. */
export function maseSection(draft: Draft): Section {
  let comments: string[] = [];
  return {
    line(text, number) {
      if (isBlank(text)) return;
      if (text.startsWith(';;') && draft.rows.length + comments.length === 0) {
        if (text.trim() !== ';;') draft.annotations.push(['comment', text.slice(2).trimEnd()]);
      } else if (text[0] === ';') comments.push(text.slice(1).trim());
      else if (comments.length > 0) {
        const row = draft.addRow(text.trim(), number);
        row.description = comments[0];
        for (const comment of comments.slice(1)) row.annotate('comment', comment);
        comments = [];
      } else if (draft.rows.length > 0) draft.rows.at(-1)!.append(withoutSpace(text), number);
      else throw unexpected('a comment that starts with ";" before the first name', text, number);
    },
    finish(number) {
      if (comments.length > 0 || draft.rows.length === 0) throw cutShort("a row's name", number, draft);
    },
  };
}
