import { SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Context } from './build.js';
import type { Draft, RowDraft } from './draft.js';

interface Track {
  readonly row: RowDraft;
  /** The columns that the row has reached, its holes included. */
  reached: number;
}

/** Joins the lines of an interleaved file into rows. The first block names the rows; those that share a name keep their order. */
export class Blocks {
  private readonly byName: Map<string, { tracks: Track[]; block: number; used: number }> = new Map();
  private block: number = 0;
  private lineCount: number = 0;
  private start: number = 0;
  private end: number = 0;

  constructor(
    private readonly draft: Draft,
    private readonly context: Context,
  ) {}

  /** Adds a row with no residues yet. Only the first block may. */
  declare(name: string, line: number): RowDraft {
    const row = this.draft.addRow(name, line);
    const entry = this.byName.get(name) ?? { tracks: [], block: 0, used: 0 };
    if (entry.tracks.push({ row, reached: 0 }) === 2)
      this.context.warn('suspicious', 'two rows have this name; they are told apart by their order', row.place);
    this.byName.set(name, entry);
    this.lineCount++;
    return row;
  }

  add(name: string, residues: string, line: number): RowDraft {
    if (this.block === 0) this.declare(name, line);
    const entry = this.byName.get(name);
    if (entry && entry.block !== this.block) [entry.block, entry.used] = [this.block, 0];
    const track = entry?.tracks[entry.used++];
    if (!track) {
      const found = entry ? `${quote(name)} once too often in this block` : quote(name);
      throw new SeqError('syntax', `expected one of the rows named at the start, found ${found}`, { line, record: name });
    }
    const { row, reached } = track;
    if (reached < this.start) (row.holes ??= []).push([row.text.length, this.start - reached]);
    row.append(residues, line);
    track.reached = this.start + residues.length;
    this.end = Math.max(this.end, track.reached);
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
