import { SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Context } from '../reading/build.js';
import { cutShort, type Draft, RowDraft, unexpected } from '../reading/draft.js';
import type { Section } from '../reading/sections.js';
import { isBlank } from '../reading/text.js';
import { Paragraphs } from './paragraphs.js';

export const isHeader = (text: string): boolean => /^# ?STOCKHOLM 1\.\d\s*$/.test(text);

const ROW_START = /^\s*([^\s#]\S*)\s*/;
const MARKUP_START = /^\s*#=G(?:([SR])\s+(\S+)|([FC]))\s+(\S+)\s*/;

export function annotateRow(row: RowDraft, name: string, value: string): void {
  if (name === 'DE' && value) row.description = row.description ? `${row.description} ${value}` : value;
  else if (name === 'AC' && value && !row.accession) row.accession = value;
  else row.annotate(name, value);
}

/** One alignment with its markup. Pfam's older format is the same without the first and last lines, so `isFramed` is false. */
export class StockholmSection implements Section {
  /** Markup may name a row before its first line does. */
  private readonly rows: Map<string, RowDraft> = new Map();
  state: 'before' | 'within' | 'after' = 'before';
  readonly blocks: Paragraphs;

  constructor(
    private readonly draft: Draft,
    private readonly context: Context,
    private readonly isFramed: boolean,
  ) {
    this.blocks = new Paragraphs(draft, context, this.rows, isFramed);
  }

  endsBefore(text: string): boolean {
    return this.state !== 'before' && text[0] === '#' && isHeader(text);
  }

  endsWith(text: string): boolean {
    return text[0] === '/' && text.trimEnd() === '//';
  }

  line(text: string, number: number): void {
    if (isBlank(text)) return this.blocks.endParagraph(number);
    if (this.state === 'before') {
      this.state = 'within';
      if (isHeader(text.trimStart())) return;
      if (this.isFramed) throw unexpected('"# STOCKHOLM 1.0"', text, number);
    }
    if (this.endsWith(text)) return void (this.state = 'after');
    const start = ROW_START.exec(text);
    if (start) this.readRow(start[1]!, text.slice(start[0].length).trimEnd(), number);
    else this.readMarkup(text, number);
  }

  finish(number: number): void {
    const { draft } = this;
    if (this.state === 'before') return;
    if (this.isFramed && this.state === 'within') throw cutShort('"//"', number, draft);
    if (draft.rows.length === 0) throw new SeqError('missing-data', 'expected at least one row', { line: number });
    this.blocks.endParagraph(number);
    if (!this.isFramed || this.blocks.repeats.hasNamesakes || this.rows.size > draft.rows.length)
      this.rows.forEach(({ text, name, line }) => {
        if (!text) this.context.warn('data-loss', `markup for ${quote(name)} is left out: no row has that name`, { line });
      });
    if (draft.annotations.some(([name, value]) => name === 'SQ' && value === String(draft.rows.length)))
      draft.layout = { countsRows: true };
  }

  /** The row of this name, which is made if it is new. */
  rowNamed(name: string, line: number): RowDraft {
    let row = this.rows.get(name);
    if (!row) this.rows.set(name, (row = new RowDraft(name, line)));
    return row;
  }

  private readRow(name: string, residues: string, line: number): void {
    if (!residues) throw unexpected('a name and then residues', name, line, name);
    this.blocks
      .rowToExtend(this.rowNamed(name, line), line)
      .append(residues.includes('_') ? residues.replaceAll('_', '-') : residues, line);
  }

  private readMarkup(text: string, line: number): void {
    const { draft } = this;
    const start = MARKUP_START.exec(text);
    if (!start && /^\s*#=G[FCSR](\s|$)/.test(text)) throw unexpected("a tag, after a row's name in #=GS and #=GR", text, line);
    if (!start) return void draft.annotations.push(['comment', text.trim().slice(1).trim()]);
    const kind = start[1] ?? start[3];
    const tag = start[4]!;
    const value = text.slice(start[0].length).trimEnd();
    if (kind === 'S') annotateRow(this.rowNamed(start[2]!, line), tag, value);
    else if (kind === 'R') this.blocks.mark(this.rowNamed(start[2]!, line), tag, value, line);
    else if (kind === 'C') this.blocks.mark(draft, tag, value, line);
    else if (tag === 'ID' && value && !draft.id) draft.id = value;
    else draft.annotations.push([tag, value]);
  }
}
