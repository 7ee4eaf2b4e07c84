import { type Field, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Context } from '../reading/build.js';
import { addMarkup, cutShort, type Draft, type RowDraft, unexpected } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';
import { isBlank, splitWord } from '../reading/text.js';

export const isHeader = (text: string): boolean => /^# ?STOCKHOLM 1\.\d\s*$/.test(text);

/** Markup may come before the row that it is about. */
interface Pending {
  readonly line: number;
  readonly fields: Field[];
  readonly marks: [name: string, text: string, line: number][];
}

function annotateRow(row: RowDraft, name: string, value: string): void {
  if (name === 'DE' && value) row.description = row.description ? `${row.description} ${value}` : value;
  else if (name === 'AC' && value && !row.accession) row.accession = value;
  else row.annotate(name, value);
}

/** One alignment with its markup. Pfam's older format is the same without the first and last lines, so `isFramed` is false. */
export class StockholmSection implements Section {
  private readonly rows: Map<string, RowDraft> = new Map();
  private readonly pending: Map<string, Pending> = new Map();
  private state: 'before' | 'within' | 'after' = 'before';
  private blockStart: number = 0;
  /** The first row to come twice within a block. */
  private repeated?: { line: number; record: string };

  constructor(
    private readonly draft: Draft,
    private readonly context: Context,
    private readonly isFramed: boolean,
  ) {}

  endsBefore(text: string): boolean {
    return this.state !== 'before' && text[0] === '#' && isHeader(text);
  }

  endsWith(text: string): boolean {
    return text[0] === '/' && text.trimEnd() === '//';
  }

  line(text: string, number: number): void {
    if (isBlank(text)) return void (this.blockStart = number);
    if (this.state === 'before') {
      this.state = 'within';
      if (isHeader(text.trimStart())) return;
      if (this.isFramed) throw unexpected('"# STOCKHOLM 1.0"', text, number);
    }
    if (this.endsWith(text)) return void (this.state = 'after');
    const [word, rest] = splitWord(text);
    if (word[0] === '#') this.readMarkup(word, rest, text, number);
    else this.readRow(word, rest, number);
  }

  finish(number: number): void {
    const { draft, repeated } = this;
    if (this.state === 'before') return;
    if (this.isFramed && this.state === 'within') throw cutShort('"//"', number, draft);
    if (draft.rows.length === 0) throw new SeqError('missing-data', 'expected at least one row', { line: number });
    // Blocks that lack the blank line between them repeat every name, and still come out even.
    if (repeated && draft.rows.some(({ text }) => text.length !== draft.rows[0]!.text.length))
      throw new SeqError('syntax', 'expected each row to have a name of its own, but this one comes twice in a block', repeated);
    for (const [name, { line, fields, marks }] of this.pending) {
      const row = this.rows.get(name);
      if (!row) this.context.warn('data-loss', `markup for ${quote(name)} is left out: no row has that name`, { line });
      for (const field of row ? fields : []) annotateRow(row!, ...field);
      for (const mark of marks) row?.mark(...mark);
    }
    if (draft.annotations.some(([name, value]) => name === 'SQ' && value === String(draft.rows.length)))
      draft.layout = { countsRows: true };
  }

  private readRow(name: string, residues: string, number: number): void {
    if (!residues) throw unexpected('a name and then residues', name, number, name);
    let row = this.rows.get(name);
    if (!row || (!this.isFramed && row.line > this.blockStart)) this.rows.set(name, (row = this.draft.addRow(name, number)));
    else if (row.line > this.blockStart) this.repeated ??= { line: number, record: name };
    row.append(residues.includes('_') ? residues.replaceAll('_', '-') : residues, number);
  }

  private readMarkup(word: string, rest: string, text: string, line: number): void {
    const { draft } = this;
    if (!/^#=G[FCSR]$/.test(word)) return void draft.annotations.push(['comment', text.trim().slice(1).trim()]);
    const [first, more] = splitWord(rest);
    const isAboutRow = word === '#=GS' || word === '#=GR';
    const [tag, value] = isAboutRow ? splitWord(more) : [first, more];
    if (!tag) throw unexpected(`${isAboutRow ? "a row's name and " : ''}a tag after ${word}`, text, line);
    if (word === '#=GC') return addMarkup(draft.markup, tag, value, line);
    if (word === '#=GF')
      return void (tag === 'ID' && value && !draft.id ? (draft.id = value) : draft.annotations.push([tag, value]));
    let pending = this.pending.get(first);
    if (!pending) this.pending.set(first, (pending = { line, fields: [], marks: [] }));
    if (word === '#=GS') pending.fields.push([tag, value]);
    else pending.marks.push([tag, value, line]);
  }
}
