import { SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Context } from './build.js';
import type { Draft, RowDraft } from './draft.js';
import { reachOf, skipTo } from './holes.js';

/** Joins the lines of an interleaved file into rows. The first block names the rows; those that share a name keep their order. */
export class Blocks {
  private readonly byName: Map<string, { rows: RowDraft[]; block: number; used: number }> = new Map();
  private block: number = 0;
  private lineCount: number = 0;
  /** How many columns come before the open block. */
  start: number = 0;
  private end: number = 0;

  constructor(
    private readonly draft: Draft,
    private readonly context: Context,
  ) {}

  /** Adds a row with no residues yet. Only the first block may. */
  declare(name: string, line: number): RowDraft {
    const row = this.draft.addRow(name, line);
    const entry = this.byName.get(name) ?? { rows: [], block: 0, used: 0 };
    if (entry.rows.push(row) === 2)
      this.context.warn('suspicious', 'two rows have this name; they are told apart by their order', row.place);
    this.byName.set(name, entry);
    this.lineCount++;
    return row;
  }

  add(name: string, residues: string, line: number): RowDraft {
    if (this.block === 0) this.declare(name, line);
    const entry = this.byName.get(name);
    const wasAbsent = entry !== undefined && entry.block < this.block - 1;
    if (entry && entry.block !== this.block) [entry.block, entry.used] = [this.block, 0];
    const row = entry?.rows[entry.used++];
    if (!row) {
      const found = entry ? `${quote(name)} once too often in this block` : quote(name);
      throw new SeqError('syntax', `expected one of the rows named at the start, found ${found}`, { line, record: name });
    }
    if (skipTo(row, this.start) && wasAbsent) this.draft.lacksLines = true;
    row.append(residues, line);
    this.end = Math.max(this.end, reachOf(row));
    this.lineCount++;
    return row;
  }

  endBlock(): void {
    if (this.lineCount === 0) return;
    this.block++;
    this.lineCount = 0;
    this.start = this.end;
  }
}
