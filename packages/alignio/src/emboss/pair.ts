import { type Draft, unexpected } from '../reading/draft.js';
import { NumberedRow } from '../reading/numbered.js';
import { isBlank, wholeNumber } from '../reading/text.js';

/** Reads the lines of one layout into the rows that the header named. */
export interface Body {
  line(text: string, number: number): void;
  /** Whether it stopped at the end of a block. */
  finish(): boolean;
}

/** The layout of needle and water: a cut name and a start in the first `margin` characters, then residues, then an end. */
export function pairBody(draft: Draft, margin: number): Body {
  const rows = draft.rows.map((row) => new NumberedRow(row));
  let block: { text: string; from: number; to: number; number: number }[] = [];
  return {
    line(line, number) {
      if (isBlank(line.slice(0, margin))) return;
      const text = line.trimEnd();
      const label = text.slice(0, margin).trimEnd();
      const from = wholeNumber(/\d*$/.exec(label)![0]);
      const to = wholeNumber(text.slice(text.lastIndexOf(' ') + 1));
      if (!(from >= 0 && to >= 0 && text[margin - 1] === ' ' && text.length > margin))
        throw unexpected('a name, a start, residues and an end', line, number, draft.rows[block.length]!.name);
      block.push({ text: text.slice(margin, text.lastIndexOf(' ')).trimEnd(), from, to, number });
      if (block.length < rows.length) return;
      // Older versions leave the gaps at a row's ends blank, and write the others as dots.
      const width = block.reduce((most, piece) => Math.max(most, piece.text.length), 0);
      block.forEach((piece, index) =>
        rows[index]!.add(piece.text.padEnd(width).replace(/[ .]/g, '-'), piece.from, piece.to, piece.number),
      );
      block = [];
    },
    finish() {
      for (const row of rows) row.finish(false);
      return block.length === 0;
    },
  };
}
