import { type Alphabet, type Field, type JsonValue, type Place, type RowFields, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';

const [RESIDUE, DIGIT, INVALID] = [1, 2, 4];

let kinds: Uint8Array | undefined;

function kindOf(code: number): number {
  const char = String.fromCharCode(code);
  return /[A-Za-z*?]/.test(char) ? RESIDUE : /\d/.test(char) ? RESIDUE | DIGIT : /[-.~=!/\\]/.test(char) ? 0 : INVALID;
}

/** Texts with a character for each column, as their pieces arrive. */
export type Markup = Map<string, { text: string; line: number }>;

export function addMarkup(markup: Markup, name: string, text: string, line: number): void {
  markup.set(name, { text: (markup.get(name)?.text ?? '') + text, line });
}

/** A row while its lines are being read. */
export class RowDraft {
  text: string = '';
  residueCount: number = 0;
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
    const table = (kinds ??= Uint8Array.from({ length: 129 }, (_, code) => kindOf(code)));
    let count = 0;
    let seen = 0;
    for (let at = 0; at < text.length; at++) {
      const kind = table[Math.min(text.charCodeAt(at), 128)]!;
      count += kind & 1;
      seen |= kind;
    }
    this.line = line;
    if (seen & INVALID) {
      const at = text.split('').findIndex((char) => kindOf(char.charCodeAt(0)) === INVALID);
      const reason = `expected a residue or a gap in column ${this.text.length + at + 1}, found ${quote(text[at]!)}`;
      throw new SeqError('invalid-residue', reason, this.place);
    }
    if (seen & DIGIT) this.digitLine ??= line;
    this.residueCount += count;
    this.text += text;
  }

  annotate(name: string, value: string): void {
    (this.annotations ??= []).push([name, value]);
  }

  mark(name: string, text: string, line: number): void {
    addMarkup((this.markup ??= new Map()), name, text, line);
  }
}

/** An alignment while its lines are being read. */
export class Draft {
  readonly rows: RowDraft[] = [];
  readonly annotations: Field[] = [];
  readonly markup: Markup = new Map();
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
