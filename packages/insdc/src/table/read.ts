import { type ErrorCode, Feature, type Location, type ParseContext, type Qualifier, SeqError } from '@seq/core';
import { type LocationSetting, quote, readLocation } from '@seq/core/toolkit';
import type { Passage } from '../entry/entry.js';
import { sameLines, unwrap, wrap, type Wrapping } from '../wrap.js';
import { splitKeyLine, startsLocation } from './key-line.js';
import { isKeyFor, KEY_QUALIFIER, type TableStyle, VALUE_COLUMN } from './style.js';

type Context = Pick<ParseContext, 'limits' | 'parseLocation' | 'warn'>;

const QUOTE = 34;
const SLASH = 47;
const EQUALS = 61;
const MAX_WIDTH = 59;

/** Reads feature tables. It works on offsets, and cuts out only the strings that a feature keeps. */
export class TableReader {
  /** Qualifier names repeat, so each is made once and found again by a hash. */
  private readonly names: ({ name: string; isBare: boolean } | undefined)[] = new Array(256).fill(undefined);
  private readonly valueMargin: string;
  private setting!: LocationSetting;
  private text: string = '';
  private nextQuote: number = -1;
  private keyIndent: number = 5;

  // The feature being read.
  private type?: string;
  private location?: Location;
  private qualifiers: Qualifier[] = [];
  private hints?: Record<string, number[]>;
  private requoted?: Record<number, string>;

  // The location or qualifier being read: its first line, and all of its lines if there are more.
  private start: number = 0;
  private end: number = 0;
  private line: number = 0;
  private lines?: string[];
  private name: string = '';
  private isBare: boolean = false;
  /** Where the value starts, or -1 for a flag. */
  private valueStart: number = -1;
  /** How many quotes a quoted value has had so far. */
  private quotes: number = 0;
  private isOpen: boolean = false;

  constructor(
    private readonly style: TableStyle,
    private readonly context: Context,
  ) {
    this.valueMargin = style.margin.padEnd(VALUE_COLUMN);
  }

  /** The features of one record. */
  read(table: readonly Passage[], setting: LocationSetting): Feature[] {
    const features: Feature[] = [];
    this.setting = setting;
    this.type = undefined;
    this.isOpen = false;
    for (const passage of table) {
      // A value may run on into this passage, so it must stop depending on the last.
      if (this.type !== undefined) this.lines ??= [this.text.slice(this.start, this.end)];
      this.readPassage(passage, features);
    }
    this.endFeature(features);
    this.text = '';
    return features;
  }

  private readPassage({ text, line: firstLine }: Passage, features: Feature[]): void {
    const margin = this.style.margin.trim();
    this.text = text;
    this.nextQuote = -1;
    for (let start = 0, line = firstLine, lineEnd; start < text.length; start = lineEnd + 1, line++) {
      let end = (lineEnd = text.indexOf('\n', start));
      while (end > start && text.charCodeAt(end - 1) <= 32) end--;
      let at = start + VALUE_COLUMN;
      let indent = VALUE_COLUMN;
      if (at >= end || text.charCodeAt(at) !== SLASH || text.charCodeAt(at - 1) !== 32 || text.charCodeAt(start + 5) !== 32) {
        if (margin && !text.startsWith(margin, start)) continue;
        indent = text.startsWith(this.valueMargin, start) ? VALUE_COLUMN : margin.length;
        at = start + indent;
        for (let code; at < end && (code = text.charCodeAt(at)) <= 32; at++) indent += code === 9 ? 8 - (indent % 8) : 1;
        if (at >= end) continue;
      }
      const isSlash = text.charCodeAt(at) === SLASH;
      if (this.type === undefined && isSlash)
        throw new SeqError('syntax', 'expected a feature key before the first qualifier', { line, record: this.setting.record });
      if (isSlash && !this.isOpen) {
        this.endValue();
        this.beginQualifier(at, end, line);
        continue;
      }
      if (!isSlash && (indent < VALUE_COLUMN - 1 || this.type === undefined)) {
        const [type, location] = this.splitKey(at, end, indent);
        const isAligned = indent === this.keyIndent;
        const isKey = this.isOpen ? isAligned && startsLocation(location) : isAligned || (type && startsLocation(location));
        if (isKey || this.type === undefined) {
          this.endFeature(features);
          this.keyIndent = indent;
          this.type = type;
          this.location = undefined;
          this.qualifiers = [];
          this.hints = this.requoted = undefined;
          this.beginValue(end - location.length, end, line);
          continue;
        }
        if (!this.isOpen) this.warn('suspicious', `read ${quote(text.slice(at, end))} as part of the line before`, line);
      }
      (this.lines ??= [text.slice(this.start, this.end)]).push(text.slice(at, end));
      if (this.quotes > 0) this.countQuotes(at, end);
    }
  }

  private warn(code: ErrorCode, reason: string, line: number = this.line): void {
    this.context.warn(code, reason, { line, record: this.setting.record });
  }

  private splitKey(start: number, end: number, indent: number): [key: string, location: string] {
    const { text } = this;
    let keyEnd = start;
    let at = end;
    while (text.charCodeAt(keyEnd) > 32) keyEnd++;
    while (at > keyEnd && text.charCodeAt(at - 1) > 32) at--;
    let gap = keyEnd;
    while (gap < at && text.charCodeAt(gap) === 32) gap++;
    const isPlain = gap === at && at - keyEnd > 1;
    return isPlain ? [text.slice(start, keyEnd), text.slice(at, end)] : splitKeyLine(text.slice(start, end), indent);
  }

  private beginValue(start: number, end: number, line: number): void {
    this.start = start;
    this.end = end;
    this.line = line;
    this.lines = undefined;
    this.quotes = 0;
    this.isOpen = false;
  }

  private beginQualifier(start: number, end: number, line: number): void {
    const { text } = this;
    this.beginValue(start, end, line);
    let at = start + 1;
    let hash = 0;
    for (let code; at < end && (code = text.charCodeAt(at)) !== EQUALS && code !== QUOTE; at++) hash = (hash * 31 + code) & 255;
    let known = this.names[hash];
    if (known?.name.length !== at - start - 1 || !text.startsWith(known.name, start + 1)) {
      // A copy, since a substring would keep this record's table alive.
      const name = text
        .slice(start + 1, at)
        .trim()
        .split('')
        .join('');
      known = this.names[hash] = { name, isBare: this.style.isBare(name) };
    }
    this.name = known.name;
    this.isBare = known.isBare;
    this.valueStart = -1;
    if (at === end) return;
    if (text.charCodeAt(at) === EQUALS) at++;
    else this.warn('repaired', `expected "=" after ${quote(`/${this.name}`)}`);
    if (at < end && text.charCodeAt(at) <= 32) this.warn('repaired', `skipped the space after ${quote(`/${this.name}=`)}`);
    while (at < end && text.charCodeAt(at) <= 32) at++;
    this.valueStart = at;
    if (text.charCodeAt(at) !== QUOTE) return;
    this.quotes = 1;
    this.countQuotes(at + 1, end);
  }

  private countQuotes(start: number, end: number): void {
    const { text } = this;
    let at = this.nextQuote < start ? text.indexOf('"', start) : this.nextQuote;
    for (; at >= 0 && at < end; at = at === end - 1 ? end : text.indexOf('"', at + 1)) this.quotes++;
    this.nextQuote = at < 0 ? text.length : at;
    // A lone quote at the end of a line closes the value even if another was left undoubled.
    this.isOpen = this.quotes % 2 === 1 && (this.quotes === 1 || text[end - 1] !== '"' || text[end - 2] === '"');
  }

  /** Remembers the breaks, if they are not those that the writer would choose. */
  private noteBreaks(key: string | number, lines: string[], text: string, rule: Wrapping, keep: number): void {
    const isFull = (line: string, index: number): boolean =>
      index < lines.length - 1 ? line.length === rule.width : line.length <= rule.width;
    if (rule.marks.length === 0 && lines.every(isFull)) return;
    if (lines.some((line) => line.length > MAX_WIDTH) || sameLines(wrap(text, rule, keep), lines)) return;
    (this.hints ??= {})[key] = lines.map((line) => line.length);
  }

  private endLocation(): void {
    const { lines, setting } = this;
    const text = lines?.join('') ?? this.text.slice(this.start, this.end);
    if (lines?.some((line, index) => index < lines.length - 1 && line && !line.endsWith(',')))
      this.warn('repaired', `joined the lines of the location ${quote(text)}, which is not broken at a comma`);
    else if (lines || text.length === MAX_WIDTH) this.noteBreaks('location', lines ?? [text], text, this.style.location, 0);
    const { length, circular, record } = setting;
    this.location = readLocation(text, { length, circular, record, line: this.line }, this.context);
  }

  private endValue(): void {
    if (!this.location) return this.endLocation();
    const { text, name, start, end, valueStart, quotes } = this;
    let value: string | null = null;
    if (!this.lines && quotes === 2 && end - start < MAX_WIDTH && text.charCodeAt(end - 1) === QUOTE) {
      value = text.slice(valueStart + 1, end - 1);
    } else if (valueStart >= 0 || (this.lines && this.lines.length > 1)) {
      const lines = this.lines ?? [text.slice(start, end)];
      const rule = this.style.wrapping(name, this.type!);
      const whole = unwrap(lines, rule);
      value = whole.slice((valueStart < 0 ? end : valueStart) - start);
      if (valueStart < 0) this.warn('repaired', `expected "=" after ${quote(`/${name}`)}`);
      value = quotes > 0 ? this.unquote(value) : value.trim();
      this.noteBreaks(this.qualifiers.length, lines, whole, rule, name.length + 3);
    }
    if (value && this.isBare === quotes > 0) (this.requoted ??= {})[this.qualifiers.length] = name;
    this.qualifiers.push([name, value]);
  }

  private unquote(text: string): string {
    const isClosed = text.length > 1 && text.endsWith('"');
    const inner = text.slice(1, isClosed ? -1 : undefined);
    if (isClosed && this.quotes === 2) return inner;
    if (!isClosed || inner.replaceAll('""', '').includes('"'))
      this.warn('repaired', `the quotes of ${quote(`/${this.name}`)} are not in pairs; its text is kept`);
    return inner.replaceAll('""', '"');
  }

  private endFeature(features: Feature[]): void {
    if (this.type === undefined) return;
    this.endValue();
    const { qualifiers, hints, requoted } = this;
    let { type } = this;
    const last = qualifiers.at(-1);
    if (last?.[0] === KEY_QUALIFIER && last[1] !== null && isKeyFor(type, last[1])) type = qualifiers.pop()![1]!;
    const layout = (hints || requoted) && {
      ...(hints && { [this.style.name]: hints }),
      ...(requoted && { requoted }),
    };
    // The copy has no spare room, which counts in a genome's worth of features.
    features.push(new Feature({ type, location: this.location!, qualifiers: qualifiers.slice(), layout }));
  }
}
