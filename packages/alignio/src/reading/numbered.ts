import type { RowDraft } from './draft.js';

/** A row from a report whose lines give the positions of their first and last residues. */
export class NumberedRow {
  private first?: number;
  private last: number = 0;

  constructor(readonly row: RowDraft) {}

  /** The numbers on a line of only gaps follow no one rule, and are not used. */
  add(residues: string, from: number, to: number, line: number): void {
    const before = this.row.residueCount;
    this.row.append(residues, line);
    if (this.row.residueCount === before) return;
    this.first ??= from;
    this.last = to;
  }

  /** Gives the row its range. A row that counts down is on the minus strand. */
  finish(mayBeTranslated: boolean): void {
    const { first, last, row } = this;
    if (first === undefined) return void (row.range = { start: 1, end: 0 });
    const [start, end] = [Math.min(first, last), Math.max(first, last)];
    const positionsPerResidue = mayBeTranslated && end - start + 1 === 3 * row.residueCount ? 3 : 1;
    row.range = { start, end, strand: first <= last ? 1 : -1, positionsPerResidue };
  }
}
