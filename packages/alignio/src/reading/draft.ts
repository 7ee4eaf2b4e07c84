import { type Alphabet, type Field, type JsonValue, type Place, type RowFields, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';

// Whole runs are matched at a time: compiled patterns are faster than a loop over characters, and need no warming up.
const BASES = /[ACGTNacgtn]*/y;
const LETTERS = /[A-Za-z*?]*/y;
const DIGITS = /\d*/y;
const GAPS = /[-.~=!/\\]*/y;

/** Where the run that starts at `from` ends. */
function endOfRun(run: RegExp, text: string, from: number): number {
  run.lastIndex = from;
  run.test(text);
  return run.lastIndex;
}

/** Texts with a character for each column, as their pieces arrive. */
export type Markup = Map<string, { text: string; line: number }>;

function addMarkup(markup: Markup, name: string, text: string, line: number): void {
  markup.set(name, { text: (markup.get(name)?.text ?? '') + text, line });
}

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
  /** Column annotations that came whole and of the right length, and so need no `markup`. */
  columnAnnotations?: Field[];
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
    this.line = line;
    let count = 0;
    for (let at = 0; at < text.length;) {
      const from = at;
      at = endOfRun(this.hasOnlyBases ? BASES : LETTERS, text, at);
      count += at - from;
      if (at < text.length) at = endOfRun(GAPS, text, at);
      if (at > from) continue;
      if (this.hasOnlyBases) this.hasOnlyBases = false;
      else if ((at = endOfRun(DIGITS, text, at)) > from) {
        count += at - from;
        this.digitLine ??= line;
      } else {
        const reason = `expected a residue or a gap in column ${this.text.length + at + 1}, found ${quote(text[at]!)}`;
        throw new SeqError('invalid-residue', reason, this.place);
      }
    }
    this.residueCount += count;
    this.text += text;
  }

  annotate(name: string, value: string): void {
    if (this.annotations) this.annotations.push([name, value]);
    else this.annotations = [[name, value]];
  }

  mark(name: string, text: string, line: number): void {
    addMarkup((this.markup ??= new Map()), name, text, line);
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
    addMarkup((this.markup ??= new Map()), name, text, line);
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
