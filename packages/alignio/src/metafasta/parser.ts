import { fastaSection } from '../fasta/parser.js';
import { checkSize, type Context } from '../reading/build.js';
import type { Draft } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';

export function metafastaSection(draft: Draft, context: Context): Section {
  const plain = fastaSection(draft, context);
  let name: string | undefined;
  let missing = 0;
  let lineWidth = 0;
  return {
    line(text, number) {
      const row = draft.rows.at(-1);
      // Any character can annotate a column, ">" and "&" too: a line of just the width still due is more of the same.
      const due = Math.min(missing, lineWidth);
      const isMore = name !== undefined && due > 0 && text.length === due;
      if (!isMore && row && text[0] === '&') {
        name = text.slice(1).trim();
        missing = row.text.length;
        row.mark(name, '', number);
      } else if (!isMore && (name === undefined || text[0] === '>')) {
        name = undefined;
        lineWidth = text[0] === '>' ? 0 : Math.max(lineWidth, text.trimEnd().length);
        plain.line(text, number);
      } else if (text) {
        // Editors strip the spaces that end a line, and add them too.
        const piece = text.trimEnd().padEnd(due);
        row!.mark(name!, piece, number);
        missing -= piece.length;
      }
    },
    finish(number) {
      const { width } = draft;
      const tracks = draft.rows.flatMap((row) => [...(row.markup?.values() ?? [])]);
      checkSize(context, tracks.length, width, number);
      for (const track of tracks) track.text = track.text.trimEnd().padEnd(width);
    },
  };
}
