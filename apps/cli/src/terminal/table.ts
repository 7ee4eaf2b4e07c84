import { grouped, printable } from '@seq/core/toolkit';

/** A number, or a number already rounded for show, is right-aligned. */
export type Cell = string | number | { readonly figure: string };

const isFigure = (cell: Cell | undefined): boolean => cell !== undefined && typeof cell !== 'string';
const figureOf = (cell: Exclude<Cell, string>): string => (typeof cell === 'number' ? String(cell) : cell.figure);

/** Aligned columns, for people. The first row is the heading. */
export function alignedTable(rows: readonly (readonly Cell[])[]): string {
  const texts = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? printable(cell) : grouped(figureOf(cell)))));
  const columns = (rows[0] ?? []).map((_, column) => ({
    width: texts.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
    isRight: rows.some((row) => isFigure(row[column])),
  }));
  const pad = (text: string, column: number): string =>
    text[columns[column]!.isRight ? 'padStart' : 'padEnd'](columns[column]!.width);
  return texts.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}

/** Tab-separated values, for programs. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function tabbedTable(rows: readonly (readonly Cell[])[]): string {
  const spell = (cell: Cell): string =>
    typeof cell === 'string' ? printable(cell).replace(/^(?= *[=+\-@"].)/, "'") : figureOf(cell);
  return rows.map((row) => `${row.map(spell).join('\t')}\n`).join('');
}
