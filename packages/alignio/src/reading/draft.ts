import { type Alphabet, type Field, type JsonValue, type Place, type RowFields, SeqError } from '@seq/core';
import { quote, surveyRow } from '@seq/core/toolkit';
import { Markup } from './markup.js';

/** A row while its lines are being read. */
export class RowDraft {
  text: string = '';
  residueCount: number = 0;
  /** Whether every residue is A, C, G, T or N. */
  hasOnlyBases: boolean = true;
  description?: string;
  accession?: string;
  /** The range, where the format states it apart from the name. */
  range?: Pick<RowFields, 'start' | 'end' | 'strand' | 'positionsPerResidue' | 'sourceLength'>;
  annotations?: Field[];
  markup?: Markup;
  layout?: Record<string, JsonValue>;
  /** Where earlier blocks left the row short: an index into `text`, and how many columns are missing there. */
  holes?: [at: number, size: number][];
  /** The first line on which it has a digit. */
  digitLine?: number;
  /** The row that was first named after this one, where the format keeps track of that. */
  next?: RowDraft;

  /** `line` follows the row's latest line. */
  constructor(
    readonly name: string,
    public line: number,
  ) {}

  get place(): Place {
    return { line: this.line, record: this.name };
  }

  /** Checks, counts and adds residues and gaps. */
  append(text: string, line: number): void {
    this.line = line;
    const { residueCount, hasOnlyBases, hasDigits, invalidAt } = surveyRow(text);
    if (invalidAt >= 0) {
      const reason = `expected a residue or a gap in column ${this.text.length + invalidAt + 1}, found ${quote(text[invalidAt]!)}`;
      throw new SeqError('invalid-residue', reason, this.place);
    }
    if (hasDigits) this.digitLine ??= line;
    this.appendChecked(text, residueCount, hasOnlyBases, line);
  }

  appendChecked(text: string, residueCount: number, hasOnlyBases: boolean, line: number): void {
    this.line = line;
    this.residueCount += residueCount;
    this.hasOnlyBases &&= hasOnlyBases;
    this.text += text;
  }

  annotate(name: string, value: string): void {
    if (this.annotations) this.annotations.push([name, value]);
    else this.annotations = [[name, value]];
  }

  mark(name: string, text: string, line: number): void {
    if (this.markup) this.markup.add(name, text, line);
    else this.markup = new Markup(name, text, line);
  }
}

/** An alignment while its lines are being read. */
export class Draft {
  readonly rows: RowDraft[] = [];
  readonly annotations: Field[] = [];
  markup?: Markup;
  id?: string;
  /** What the file declares. Nucleotides may still turn out to be spelled as RNA. */
  alphabet?: Alphabet | 'nucleotide';
  layout?: Record<string, JsonValue>;
  /** Whether the file declares digits as states. */
  hasStates: boolean = false;

  addRow(name: string, line: number): RowDraft {
    const row = new RowDraft(name, line);
    this.rows.push(row);
    return row;
  }

  mark(name: string, text: string, line: number): void {
    if (this.markup) this.markup.add(name, text, line);
    else this.markup = new Markup(name, text, line);
  }

  /** The length of the longest row. */
  get width(): number {
    return this.rows.reduce((width, { text }) => Math.max(width, text.length), 0);
  }
}

/** The error for a line that is not what the format has at this point. */
export function unexpected(what: string, text: string, line: number, record?: string): SeqError {
  return new SeqError('syntax', `expected ${what}, found ${quote(text.trim())}`, { line, record });
}

/** The error for a file that stops inside an alignment. */
export function cutShort(what: string, line: number, draft: Draft): SeqError {
  return new SeqError('truncated', `the alignment is cut short: expected ${what}`, { line, record: draft.rows.at(-1)?.name });
}
