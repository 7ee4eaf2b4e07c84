import {
  type Alphabet,
  type CharacterSet,
  type DataTypeRange,
  type Field,
  type JsonValue,
  type Place,
  type RowFields,
  SeqError,
} from '@seq/core';
import { quote, surveyRow } from '@seq/core/toolkit';
import type { Hole } from './holes.js';
import { Marked } from './markup.js';

/** A row while its lines are being read. */
export class RowDraft extends Marked {
  text: string = '';
  residueCount: number = 0;
  /** Whether every residue is A, C, G, T or N. */
  hasOnlyBases: boolean = true;
  description?: string;
  accession?: string;
  /** The range, where the format states it apart from the name. */
  range?: Pick<RowFields, 'start' | 'end' | 'strand' | 'positionsPerResidue' | 'sourceLength'>;
  annotations?: Field[];
  layout?: Record<string, JsonValue>;
  holes?: Hole[];
  missing?: number;
  /** The first line on which it has a digit. */
  digitLine?: number;

  /** `line` follows the row's latest line. */
  constructor(
    readonly name: string,
    public line: number,
  ) {
    super();
  }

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
    (this.annotations ??= []).push([name, value]);
  }
}

/** An alignment while its lines are being read. */
export class Draft extends Marked {
  readonly rows: RowDraft[] = [];
  readonly annotations: Field[] = [];
  id?: string;
  /** What the file declares. Nucleotides may still turn out to be spelled as RNA. */
  alphabet?: Alphabet | 'nucleotide';
  layout?: Record<string, JsonValue>;
  characterSets?: CharacterSet[];
  dataTypes?: DataTypeRange[];
  /** Whether a row is absent from a block. Rows may then be equally long and still out of step. */
  lacksLines: boolean = false;
  /** Whether the file declares digits as states. */
  hasStates: boolean = false;

  addRow(name: string, line: number): RowDraft {
    const row = new RowDraft(name, line);
    this.rows.push(row);
    return row;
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
