import { quote } from '@seq/core/toolkit';
import { sameLines, unwrap, wrap, type Wrapping } from '../wrap.js';
import { MAX_WIDTH } from './word-breaks.js';

/** The lines of one location or qualifier, as they are read. */
export class ValueLines {
  readonly lines: string[];
  /** A qualifier's name. */
  name: string = '';
  /** How many quotes a quoted value has had so far. */
  quotes: number = 0;
  /** Whether a quote has yet to be closed. */
  isOpen: boolean = false;
  /** Where the value starts in the first line, or 0 for a flag. */
  #start = 0;
  /** The indices of the lines that ended in a space. */
  #spaced?: Set<number>;

  constructor(
    first: string,
    readonly line: number,
    private readonly warn: (reason: string, line: number) => void,
  ) {
    this.lines = [first];
  }

  /** Reads the first line as the start of a qualifier. */
  readName(): this {
    const text = this.lines[0]!;
    let at = text.search(/[="]|$/);
    this.name = text.slice(1, at).trim();
    if (at === text.length) return this;
    if (text[at] === '=') at++;
    else this.warn(`expected "=" after ${quote(`/${this.name}`)}`, this.line);
    if (text.charCodeAt(at) <= 32) this.warn(`skipped the space after ${quote(`/${this.name}=`)}`, this.line);
    while (text.charCodeAt(at) <= 32) at++;
    this.#start = at;
    if (text[at] === '"') this.#countQuotes(text);
    return this;
  }

  add(text: string): void {
    this.lines.push(text);
    if (this.quotes > 0) this.#countQuotes(text);
  }

  /** Notes that the latest line ended in a space. */
  noteSpace(): void {
    (this.#spaced ??= new Set()).add(this.lines.length - 1);
  }

  /** A qualifier's value, which a flag lacks, and its layout hint. */
  join(rule: Wrapping): [value: string | null, hint?: number[]] {
    if (!this.#start && this.lines.length === 1) return [null];
    if (!this.#start) this.warn(`expected "=" after ${quote(`/${this.name}`)}`, this.line);
    const whole = this.#unwrap(rule);
    const text = whole.slice(this.#start || this.lines[0]!.length);
    return [this.quotes > 0 ? this.#unquote(text) : text.trim(), this.hint(whole, rule, this.name.length + 3)];
  }

  /** The lengths of the lines, if the writer would break `text` elsewhere. */
  hint(text: string, rule: Wrapping, keep: number = 0): number[] | undefined {
    const { lines } = this;
    const isFull = ({ length }: string, index: number): boolean =>
      index < lines.length - 1 ? rule.marks.length === 0 && length === rule.width : length <= rule.width;
    const needsNone =
      lines.every(isFull) || lines.some(({ length }) => length > MAX_WIDTH) || sameLines(wrap(text, rule, keep), lines);
    return needsNone ? undefined : lines.map(({ length }) => length);
  }

  #unwrap(rule: Wrapping): string {
    const spaced = rule.maxWidth === undefined ? undefined : this.#spaced;
    if (!spaced) return unwrap(this.lines, rule);
    let index = 0;
    return unwrap(this.lines, { ...rule, glue: (...around) => (spaced.has(index++) ? ' ' : rule.glue(...around)) });
  }

  #countQuotes(text: string): void {
    for (let at = -1; (at = text.indexOf('"', at + 1)) >= 0;) this.quotes++;
    // A lone quote at the end of a line closes the value even if another was left undoubled.
    this.isOpen = this.quotes % 2 === 1 && (this.quotes === 1 || !text.endsWith('"') || text.endsWith('""'));
  }

  #unquote(text: string): string {
    const isClosed = text.length > 1 && text.endsWith('"');
    const inner = text.slice(1, isClosed ? -1 : undefined);
    if (isClosed && this.quotes === 2) return inner;
    if (!isClosed || inner.replaceAll('""', '').includes('"'))
      this.warn(`the quotes of ${quote(`/${this.name}`)} are not in pairs; its text is kept`, this.line);
    return inner.replaceAll('""', '"');
  }
}
