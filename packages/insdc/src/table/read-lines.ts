import { type ErrorCode, Feature, type Location, type ParseContext, type Qualifier, SeqError } from '@seq/core';
import { type LocationSetting, quote, readLocation } from '@seq/core/toolkit';
import type { Passage } from '../entry/entry.js';
import { sameLines, unwrap, wrap, type Wrapping } from '../wrap.js';
import { splitKeyLine, startsLocation } from './key-line.js';
import { isKeyFor, KEY_QUALIFIER, type TableStyle, VALUE_COLUMN } from './style.js';

/** What a reader of tables needs of its parser's context. */
export type TableContext = Pick<ParseContext, 'limits' | 'parseLocation' | 'warn'>;

/** Reads the lines of one record's table. */
export interface FeatureLineReader {
  /** Takes the next lines, and returns the number of the line after them. */
  read(passage: Passage): number;
  /** Finishes the feature being read, if there is one. */
  end(): void;
}

const KEY_COLUMN = 5;
const MAX_WIDTH = 59;

/** Reads a table in any layout, repairing what it can, and adds its features to `features`. */
export function featureLineReader(
  style: TableStyle,
  context: TableContext,
  setting: LocationSetting,
  features: Feature[],
): FeatureLineReader {
  const margin = style.margin.trim();
  const { record } = setting;

  // The feature being read.
  let type: string | undefined;
  let keyIndent: number;
  let location: Location | undefined;
  let qualifiers: Qualifier[];
  let hints: Record<string, number[]> | undefined;
  let requoted: Record<number, string> | undefined;

  // The location or qualifier being read.
  let lines: string[];
  let line: number;
  let name: string;
  /** Where the value starts in the first line, or 0 for a flag. */
  let valueStart: number;
  /** How many quotes a quoted value has had so far. */
  let quotes = 0;
  let isOpen = false;

  const warn = (reason: string, code: ErrorCode = 'repaired', at: number = line): void =>
    context.warn(code, reason, { line: at, record });

  function beginValue(text: string, number: number): void {
    lines = [text];
    line = number;
    valueStart = quotes = 0;
    isOpen = false;
  }

  function countQuotes(text: string): void {
    for (let at = -1; (at = text.indexOf('"', at + 1)) >= 0;) quotes++;
    // A lone quote at the end of a line closes the value even if another was left undoubled.
    isOpen = quotes % 2 === 1 && (quotes === 1 || !text.endsWith('"') || text.endsWith('""'));
  }

  function beginQualifier(text: string, number: number): void {
    beginValue(text, number);
    let at = text.search(/[="]|$/);
    name = text.slice(1, at).trim();
    if (at === text.length) return;
    if (text[at] === '=') at++;
    else warn(`expected "=" after ${quote(`/${name}`)}`);
    if (text.charCodeAt(at) <= 32) warn(`skipped the space after ${quote(`/${name}=`)}`);
    while (text.charCodeAt(at) <= 32) at++;
    valueStart = at;
    if (text[at] === '"') countQuotes(text);
  }

  /** Remembers the breaks, if they are not those that the writer would choose. */
  function noteBreaks(key: string | number, text: string, rule: Wrapping, keep: number): void {
    const isFull = ({ length }: string, index: number): boolean =>
      index < lines.length - 1 ? rule.marks.length === 0 && length === rule.width : length <= rule.width;
    if (lines.every(isFull) || lines.some(({ length }) => length > MAX_WIDTH) || sameLines(wrap(text, rule, keep), lines)) return;
    (hints ??= {})[key] = lines.map(({ length }) => length);
  }

  function endLocation(): void {
    const text = lines.join('');
    if (lines.some((piece, index) => index < lines.length - 1 && piece && !piece.endsWith(',')))
      warn(`joined the lines of the location ${quote(text)}, which is not broken at a comma`);
    else noteBreaks('location', text, style.location, 0);
    location = readLocation(text, { ...setting, line }, context);
  }

  function unquote(text: string): string {
    const isClosed = text.length > 1 && text.endsWith('"');
    const inner = text.slice(1, isClosed ? -1 : undefined);
    if (isClosed && quotes === 2) return inner;
    if (!isClosed || inner.replaceAll('""', '').includes('"'))
      warn(`the quotes of ${quote(`/${name}`)} are not in pairs; its text is kept`);
    return inner.replaceAll('""', '"');
  }

  function endValue(): void {
    if (!location) return endLocation();
    let value: string | null = null;
    if (valueStart || lines.length > 1) {
      const rule = style.wrapping(name, type!);
      const whole = unwrap(lines, rule);
      value = whole.slice(valueStart || lines[0]!.length);
      if (!valueStart) warn(`expected "=" after ${quote(`/${name}`)}`);
      value = quotes > 0 ? unquote(value) : value.trim();
      noteBreaks(qualifiers.length, whole, rule, name.length + 3);
    }
    if (value && style.isBare(name) === quotes > 0) (requoted ??= {})[qualifiers.length] = name;
    qualifiers.push([name, value]);
  }

  function end(): void {
    if (type === undefined) return;
    endValue();
    const last = qualifiers.at(-1);
    if (last?.[0] === KEY_QUALIFIER && last[1] !== null && isKeyFor(type, last[1])) type = qualifiers.pop()![1]!;
    const layout = (hints || requoted) && { ...(hints && { [style.name]: hints }), ...(requoted && { requoted }) };
    // The copy has no spare room, which counts in a genome's worth of features.
    features.push(new Feature({ type, location: location!, qualifiers: qualifiers.slice(), layout }));
    type = location = hints = requoted = undefined;
  }

  /** Takes a line's text, which starts in the column `indent`. */
  function take(text: string, indent: number, number: number): void {
    const isFirst = type === undefined;
    if (text[0] === '/') {
      if (isFirst) throw new SeqError('syntax', 'expected a feature key before the first qualifier', { line: number, record });
      if (!isOpen) {
        endValue();
        return beginQualifier(text, number);
      }
    } else if (isFirst || indent < VALUE_COLUMN - 1) {
      const [key, place] = splitKeyLine(text, indent);
      const isAligned = indent === keyIndent;
      if (
        isFirst ||
        (isOpen ? (isAligned || indent === KEY_COLUMN) && startsLocation(place) : isAligned || (key && startsLocation(place)))
      ) {
        end();
        keyIndent = indent;
        type = key;
        qualifiers = [];
        return beginValue(place, number);
      }
      if (!isOpen) warn(`read ${quote(text)} as part of the line before`, 'suspicious', number);
    }
    lines.push(text);
    if (quotes > 0) countQuotes(text);
  }

  return {
    read({ text, line: number }) {
      for (let start = 0, lineEnd; start < text.length; start = lineEnd + 1, number++) {
        let stop = (lineEnd = text.indexOf('\n', start));
        let indent = margin.length;
        let at = start + indent;
        while (stop > start && text.charCodeAt(stop - 1) <= 32) stop--;
        for (let code; at < stop && (code = text.charCodeAt(at)) <= 32; at++) indent += code === 9 ? 8 - (indent % 8) : 1;
        if (at < stop && text.startsWith(margin, start)) take(text.slice(at, stop), indent, number);
      }
      return number;
    },
    end,
  };
}
