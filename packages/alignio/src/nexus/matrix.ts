import { SeqError } from '@seq/core';
import type { Context } from '../reading/build.js';
import { type Draft, unexpected } from '../reading/draft.js';
import type { CellRules } from './cells.js';
import { keyOf, type Token } from './tokens.js';

/** What the commands before a MATRIX declare about it. */
export interface Shape {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly isInterleaved: boolean;
  readonly hasLabels: boolean;
  /** What a labelled line is, for messages. */
  readonly noun: 'row' | 'column';
}

/** A labelled line of the matrix, with its cells as they came. */
export interface Strip {
  readonly name: string;
  /** Its place among the strips, from 1. */
  readonly number: number;
  readonly pieces: { text: string; line: number }[];
  length: number;
  line: number;
}

/** Reads the words of a MATRIX command into strips, and throws unless they fit the declared counts. */
export class MatrixReader {
  private readonly strips: Strip[] = [];
  private at: number = 1;
  /** The row to blame if the counts turn out not to fit. */
  private suspect?: SeqError;
  private hasWarned: boolean = false;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly shape: Shape,
    private readonly rules: CellRules,
    private readonly context: Context,
  ) {}

  read(lastLine: number): Strip[] {
    try {
      return this.readAll(lastLine);
    } catch (error) {
      throw this.suspect ?? error;
    }
  }

  private readAll(lastLine: number): Strip[] {
    const { rowCount, columnCount, isInterleaved, noun } = this.shape;
    if (isInterleaved) this.readInterleaved();
    else while (this.at < this.tokens.length) this.readWhole();
    const odd = this.strips.find(({ length }) => length !== columnCount);
    if (odd) throw this.misfit(odd, odd.length, odd.line);
    if (this.strips.length === rowCount) return this.strips;
    const place = { line: lastLine, record: this.strips.at(-1)?.name };
    throw new SeqError('length-mismatch', `DIMENSIONS declares ${rowCount} ${noun}s, but there are ${this.strips.length}`, place);
  }

  private misfit({ name }: Strip, length: number, line: number): SeqError {
    const { columnCount, noun } = this.shape;
    const reason = `DIMENSIONS declares ${columnCount} ${noun === 'row' ? 'columns' : 'rows'}, but the ${noun} has ${length}`;
    return new SeqError('length-mismatch', reason, { line, record: name });
  }

  private nextName(): string {
    return this.shape.hasLabels ? this.tokens[this.at++]!.text : '';
  }

  private addStrip(name: string, line: number): Strip {
    const { rowCount, noun } = this.shape;
    const strip = { name, number: this.strips.length + 1, pieces: [], length: 0, line };
    if (this.strips.push(strip) <= rowCount) return strip;
    throw new SeqError('length-mismatch', `DIMENSIONS declares ${rowCount} ${noun}s, but here is another`, {
      line,
      record: name,
    });
  }

  private readWhole(): void {
    const { tokens } = this;
    const { rowCount, columnCount } = this.shape;
    const { line } = tokens[this.at]!;
    const strip = this.addStrip(this.nextName(), line);
    let before = { length: 0, line };
    while (strip.length < columnCount && this.at < tokens.length && !tokens[this.at]!.isQuoted) {
      if (tokens[this.at]!.line !== strip.line) before = { length: strip.length, line: strip.line };
      this.readCells(strip);
    }
    // A row that is short takes the next row's name for residues, and so stops in the middle of a line.
    const isMidLine =
      tokens[this.at]?.line === strip.line || (strip.length > columnCount && strip.pieces.at(-2)?.line === strip.line);
    if (isMidLine && before.length > 0 && this.strips.length < rowCount)
      this.suspect ??= this.misfit(strip, before.length, before.line);
    if (strip.length !== columnCount) throw this.misfit(strip, strip.length, strip.line);
  }

  private readInterleaved(): void {
    const { tokens, strips } = this;
    const { rowCount, noun } = this.shape;
    const byKey = new Map<string, Strip>();
    for (let index = 0; this.at < tokens.length; index++) {
      const { line } = tokens[this.at]!;
      const name = this.nextName();
      const key = keyOf(name);
      let strip = strips[index % rowCount];
      if (!strip) byKey.set(key, (strip = this.addStrip(name, line)));
      else if (keyOf(strip.name) !== key) strip = byKey.get(key);
      if (!strip)
        throw unexpected(`one of the ${rowCount} ${noun}s that DIMENSIONS declares and the first block names`, name, line, name);
      while (tokens[this.at]?.line === line) this.readCells(strip);
    }
  }

  /** Takes a word, and more while a set of states is open. A set is one cell. */
  private readCells(strip: Strip): void {
    let { text } = this.tokens[this.at]!;
    const { line } = this.tokens[this.at++]!;
    const isOpenAfter = (word: string, wasOpen: boolean): boolean => {
      const [open, close] = ['({', ')}'].map(([a, b]) => Math.max(word.lastIndexOf(a!), word.lastIndexOf(b!)));
      return open === close ? wasOpen : open! > close!;
    };
    if (/[({]/.test(text)) {
      for (let isOpen = isOpenAfter(text, false); isOpen && this.at < this.tokens.length; this.at++) {
        text += this.tokens[this.at]!.text;
        isOpen = isOpenAfter(this.tokens[this.at]!.text, true);
      }
      let shortened = 0;
      text = text.replace(/[({][^(){}]*[)}]/g, (set, at: number) => {
        const column = this.shape.noun === 'row' ? strip.length + at - shortened + 1 : strip.number;
        shortened += set.length - 1;
        return this.rules.codeOf(set, column) ?? this.blur(strip, column, line);
      });
    }
    strip.pieces.push({ text, line });
    strip.length += text.length;
    strip.line = line;
  }

  private blur({ name }: Strip, column: number, line: number): string {
    const doubt = this.rules.doubtIn(column);
    if (!this.hasWarned)
      this.context.warn('data-loss', `a set of states with no code of its own is read as "${doubt}"`, { line, record: name });
    this.hasWarned = true;
    return doubt;
  }
}

/** Adds the strips to a draft as its rows, with each match character replaced from the first row. */
export function addRows(draft: Draft, strips: readonly Strip[], rules: CellRules): void {
  const { matchChar } = rules;
  for (const { name, pieces, line: lastLine } of strips) {
    const model = draft.rows[0]?.text;
    const row = draft.addRow(name, lastLine);
    for (const { text, line } of pieces) {
      const offset = row.text.length;
      if (!matchChar || !text.includes(matchChar)) row.append(rules.respell(text), line);
      else if (model === undefined) throw unexpected('no match character in the first row', text, line, name);
      else row.append(rules.respell(text.replaceAll(matchChar, (_, at: number) => model[offset + at]!)), line);
    }
  }
}
