// Most of a line repeats the last line of its type, so its bytes are compared with that one's and only what differs is read.
import type { ParseContext } from '@seq/core';
import { decodeAscii } from '@seq/core/toolkit';
import type { HeldLines } from '../held/held-lines.js';
import { lineText } from '../held/parser.js';
import { detached } from '../lists.js';
import type { Warn } from '../warn.js';
import { type Attribute, attributeWith, type NameRule, ruleOf } from './attribute.js';
import { OWN_SOURCE } from './options.js';
import { type Grammar, readRow } from './read-row.js';
import { Row } from './row.js';

const [TAB, SPACE, QUOTE, DOT, ZERO, SEMICOLON] = [9, 32, 34, 46, 48, 59];
const MAX_DIGITS = 15;
const MAX_KINDS = 1000;
const TIDY_KIND = /^[!-$&-~]+\t[!-$&-~]+$/;

/** 1 for each byte that stands for itself in a value. */
const PLAIN = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[ !$&-+\--:<-[\]-~]/.test(String.fromCharCode(byte))),
);

/** A name with its values, as it last stood at one place in column 9. */
interface Pair {
  start: number;
  length: number;
  attribute: Attribute;
  /** The values after the first. */
  others: readonly Attribute[] | undefined;
  /** How many of its bytes precede the value. */
  readonly nameLength: number;
  readonly isQuoted: boolean;
}

/** The lines that have one source and type. */
interface Kind {
  readonly source: string;
  readonly type: string;
  /** Those two columns, with the tab after each. */
  readonly columns: string;
  readonly pairs: Pair[];
  /** The kind that last followed it, which is likely to again. */
  next: Kind | undefined;
}

export class RowScanner {
  private bytes: Uint8Array = new Uint8Array(0);
  private words: DataView = new DataView(this.bytes.buffer);
  private text: string = '';
  private at: number = 0;
  private readonly kinds: Map<string, Kind> = new Map();
  private lastKind: Kind | undefined = undefined;
  /** Gathers each line's attributes. A list that grows by itself has room for 17, and a copy has none to spare. */
  private readonly attributes: Attribute[] = [];
  private count: number = 0;
  private lastId: string = '';
  private lastParent: Attribute | undefined = undefined;
  private readonly scoreRule: NameRule = ruleOf('score');

  constructor(private readonly grammar: Grammar) {}

  /** Passes each of a sequence's lines to `take`. It may stop early once `isDone`. */
  read(lines: HeldLines, warn: Warn, take: (row: Row) => void, isDone: () => boolean): void {
    const context: Pick<ParseContext, 'warn'> = { warn: (code, reason, place) => warn(code, reason, place!.line!) };
    lines.visit((block) => {
      if (isDone()) return undefined;
      this.begin(block);
      return (start, end, line) =>
        take(this.scan(start, end, line, warn) ?? readRow(lineText(block, start, end, line, context), line, this.grammar, warn));
    });
  }

  private begin(block: Uint8Array): void {
    this.bytes = block;
    this.words = new DataView(block.buffer, block.byteOffset, block.length);
    this.text = decodeAscii(block);
    if (this.kinds.size > MAX_KINDS) {
      this.kinds.clear();
      this.lastKind = undefined;
    }
    for (const kind of this.kinds.values()) kind.pairs.length = 0;
  }

  /** The row of a tidy line. It gives nothing for any other. */
  private scan(lineStart: number, lineEnd: number, line: number, warn: Warn): Row | undefined {
    const { bytes, text } = this;
    const kind = this.kindAt(this.afterTab(lineStart, lineEnd), lineEnd);
    if (!kind) return undefined;
    const start = this.position();
    const end = this.position();
    const scoreStart = this.at;
    const at = this.afterTab(scoreStart, lineEnd);
    const strandMark = text[at]!;
    const phase = bytes[at + 2]! - ZERO;
    if (!start || !end || at + 4 >= lineEnd || bytes[at + 1] !== TAB || bytes[at + 3] !== TAB) return undefined;
    if (strandMark !== '+' && strandMark !== '-' && strandMark !== '.') return undefined;
    if (phase !== DOT - ZERO && (phase < 0 || phase > 2)) return undefined;
    this.count = 0;
    if (at !== scoreStart + 2 || bytes[scoreStart] !== DOT) {
      if (this.plainEnd(scoreStart) !== at - 1 || !this.isTrimmed(scoreStart, at - 1)) return undefined;
      this.gather(attributeWith(this.scoreRule, text.slice(scoreStart, at - 1)));
    }
    if (!this.scanPairs(kind.pairs, at + 4, lineEnd, line, warn)) return undefined;
    const { source, type } = kind;
    return new Row({
      line,
      source,
      type,
      start,
      end,
      strandMark,
      phase: phase < 0 ? undefined : phase,
      attributes: this.attributes.slice(0, this.count),
      isExact: false,
    });
  }

  private afterTab(from: number, end: number): number {
    const { bytes } = this;
    let at = from;
    while (at < end && bytes[at] !== TAB) at++;
    return at + 1;
  }

  private gather(attribute: Attribute): void {
    this.attributes[this.count++] = attribute;
  }

  /** The kind that columns 2 and 3 give, if they are tidy. It moves on to column 4. */
  private kindAt(start: number, lineEnd: number): Kind | undefined {
    const { text, lastKind } = this;
    this.at = this.afterTab(this.afterTab(start, lineEnd), lineEnd);
    if (this.at >= lineEnd) return undefined;
    const likely = lastKind?.next;
    const kind = likely && this.spells(likely.columns, start) ? likely : this.kindOf(text.slice(start, this.at - 1));
    if (lastKind) lastKind.next = kind;
    return (this.lastKind = kind);
  }

  private spells(text: string, start: number): boolean {
    const { bytes } = this;
    for (let at = 0; at < text.length; at++) if (bytes[start + at] !== text.charCodeAt(at)) return false;
    return true;
  }

  private kindOf(columns: string): Kind | undefined {
    const known = this.kinds.get(columns);
    if (known || !TIDY_KIND.test(columns)) return known;
    const [source, type] = columns.split('\t').map(detached) as [string, string];
    const kind =
      source === OWN_SOURCE ? undefined : { source, type, columns: detached(`${columns}\t`), pairs: [], next: undefined };
    if (kind) this.kinds.set(detached(columns), kind);
    return kind;
  }

  /** The number in the next column, or 0 if that holds anything else. */
  private position(): number {
    const { bytes, at: start } = this;
    let value = 0;
    let at = start;
    for (let digit; (digit = bytes[at]! - ZERO) >= 0 && digit <= 9; at++) value = value * 10 + digit;
    if (bytes[at] !== TAB || at - start > MAX_DIGITS) return 0;
    this.at = at + 1;
    return value;
  }

  private plainEnd(from: number): number {
    const { bytes } = this;
    let at = from;
    while (PLAIN[bytes[at]!] === 1) at++;
    return at;
  }

  private isTrimmed(start: number, end: number): boolean {
    return start < end && this.bytes[start] !== SPACE && this.bytes[end - 1] !== SPACE;
  }

  /** How many bytes from `start` on are those of a pair. */
  private sharedLength(pair: Pair, start: number, end: number): number {
    const { bytes, words } = this;
    const [earlier, most] = [pair.start, Math.min(pair.length, end - start)];
    let same = 0;
    while (same + 4 <= most && words.getInt32(earlier + same, true) === words.getInt32(start + same, true)) same += 4;
    while (same < most && bytes[earlier + same] === bytes[start + same]) same++;
    return same;
  }

  private endsPair(at: number, end: number): boolean {
    return at === end || this.bytes[at] === SEMICOLON;
  }

  /** Makes a pair stand for the text at `start`, if that has its name and the same or a plain value. */
  private follow(pair: Pair, start: number, end: number): boolean {
    const same = this.sharedLength(pair, start, end);
    if (same === pair.length && this.endsPair(start + same, end)) return true;
    if (same < pair.nameLength) return false;
    const valueStart = start + pair.nameLength;
    const valueEnd = this.plainEnd(valueStart);
    const pairEnd = pair.isQuoted ? valueEnd + 1 : valueEnd;
    if (pair.isQuoted && this.bytes[valueEnd] !== QUOTE) return false;
    if (!this.isTrimmed(valueStart, valueEnd) || !this.endsPair(pairEnd, end)) return false;
    pair.start = start;
    pair.length = pairEnd - start;
    pair.attribute = this.attributeOf(pair.attribute.rule, this.text.slice(valueStart, valueEnd));
    pair.others = undefined;
    return true;
  }

  /** Links and short values are shared with earlier lines: one string compares at once, and takes no more room. */
  private attributeOf(rule: NameRule, value: string): Attribute {
    if (value.length === 1) return (rule.letters[value.charCodeAt(0)] ??= attributeWith(rule, value));
    if (rule.role === 'Parent') {
      const { lastParent, lastId } = this;
      if (lastParent?.value === value) return lastParent;
      return (this.lastParent = attributeWith(rule, lastId === value ? lastId : value));
    }
    if (rule.role === 'ID') this.lastId = value;
    return attributeWith(rule, value);
  }

  private readPair(start: number, end: number, line: number, warn: Warn): Pair | undefined {
    let at = start;
    while (!this.endsPair(at, end)) at++;
    const text = this.text.slice(start, at);
    const name = this.grammar.tidyPair.exec(text)?.[1];
    const attributes = name === undefined ? [] : this.grammar.read(text, false, line, warn);
    if (name === undefined || attributes.length === 0) return undefined;
    const others = attributes.length > 1 ? attributes.slice(1) : undefined;
    return {
      start,
      length: at - start,
      attribute: attributes[0]!,
      others,
      nameLength: name.length,
      isQuoted: name.endsWith('"'),
    };
  }

  private scanPairs(pairs: Pair[], from: number, lineEnd: number, line: number, warn: Warn): boolean {
    let end = lineEnd;
    while (end > from && this.bytes[end - 1] === SPACE) end--;
    for (let start = from, index = 0; start < end; index++) {
      let pair = index < pairs.length ? pairs[index] : undefined;
      if (!pair || !this.follow(pair, start, end)) {
        pair = this.readPair(start, end, line, warn);
        if (!pair) return false;
        pairs[index] = pair;
      }
      this.gather(pair.attribute);
      if (pair.others) for (const other of pair.others) this.gather(other);
      start += pair.length + 1;
    }
    return true;
  }
}
