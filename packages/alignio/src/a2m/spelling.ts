import type { Alignment, WriteContext } from '@seq/core';
import type { Line } from '../writing/prepare.js';
import type { A2mOptions } from './options.js';

/** A character for each column: `x` for a match and `.` for an insertion. */
type Kinds = string;

const kindsOf = (text: string): Kinds => text.replace(/[^-.~=_]/g, 'x').replace(/[^x]/g, '.');

/** The kinds that the rows' own case and dots show, if every row shows the same. */
function spelledKinds({ rows }: Alignment): Kinds | undefined {
  const shownBy = (text: string): Kinds => text.replace(/[a-z]/g, '.').replace(/[^.]/g, 'x');
  const kinds = shownBy(rows[0]!.residues);
  const hasCapitals = rows.some(({ residues }) => /[A-Z]/.test(residues));
  return hasCapitals && rows.every(({ residues }) => shownBy(residues) === kinds) ? kinds : undefined;
}

function chooseKinds(alignment: Alignment, choice: string): Kinds {
  const reference = alignment.columnAnnotations.find(([name]) => name === 'RF')?.[1];
  const stated = (): Kinds | undefined => (reference ? kindsOf(reference) : spelledKinds(alignment));
  const kinds = choice === 'first' ? kindsOf(alignment.rows[0]!.residues) : choice === 'auto' ? stated() : undefined;
  if (!kinds?.includes('x')) return 'x'.repeat(alignment.columnCount);
  // Only a letter has a lower case, so a column with any other residue must be a match.
  const columns = [...kinds];
  for (const { residues } of alignment.rows) for (const { index } of residues.matchAll(/[^a-z.~=-]/gi)) columns[index] = 'x';
  return columns.join('');
}

/** Tells an alignment's match columns from its insertions, and spells its rows to show them. */
export class Spelling {
  private readonly runs: { start: number; end: number; isMatch: boolean }[];
  private readonly hasBothCases: boolean;

  constructor(
    alignment: Alignment,
    private readonly context: WriteContext<A2mOptions>,
  ) {
    const runs = chooseKinds(alignment, context.options.matchColumns).matchAll(/x+|\.+/g);
    this.runs = Array.from(runs, ({ 0: run, index }) => ({ start: index, end: index + run.length, isMatch: run[0] === 'x' }));
    this.hasBothCases = [/[a-z]/, /[A-Z]/].every((letter) => alignment.rows.some(({ residues }) => letter.test(residues)));
  }

  /** A row in upper case and dashes, with its insertions in lower case and `filler` opposite those of other rows. */
  row({ text, name }: Line, filler: '.' | ''): string {
    const pieces = this.runs.map(({ start, end, isMatch }) => {
      const piece = text.slice(start, end);
      const cased = isMatch ? piece.toUpperCase() : piece.toLowerCase();
      if (cased !== piece && this.hasBothCases)
        this.context.warn('data-loss', 'letter case is changed, since here it tells matches from insertions', { record: name });
      return isMatch ? cased.replace(/[.~=]/g, '-') : cased.replace(/[.~=-]/g, filler);
    });
    return pieces.join('');
  }

  /** The characters of an annotation that lie in match columns. */
  matchesOf(text: string): string {
    return this.runs.map(({ start, end, isMatch }) => (isMatch ? text.slice(start, end) : '')).join('');
  }
}
