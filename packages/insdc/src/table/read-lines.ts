import { Feature, type Location, type ParseContext, type Qualifier, SeqError } from '@seq/core';
import { type LocationSetting, quote, readLocation } from '@seq/core/toolkit';
import type { Passage } from '../entry/entry.js';
import { splitKeyLine, startsLocation } from './key-line.js';
import { isKeyFor, KEY_QUALIFIER, type TableStyle, VALUE_COLUMN } from './style.js';
import { ValueLines } from './value-lines.js';

/** What a reader of tables needs of its parser's context. */
export type TableContext = Pick<ParseContext, 'limits' | 'parseLocation' | 'warn'>;

/** Reads the lines of one record's table. */
export interface FeatureLineReader {
  /** Takes the next lines, and returns the number of the line after them. */
  read(passage: Passage): number;
  /** Finishes the feature being read, if there is one. */
  end(): void;
}

/** The feature being read. `value` is its location until it has one, and then its latest qualifier. */
interface OpenFeature {
  readonly type: string;
  readonly indent: number;
  readonly qualifiers: Qualifier[];
  value: ValueLines;
  location?: Location;
  hints?: Record<string, number[]>;
  requoted?: Record<number, string>;
}

const KEY_COLUMN = 5;

type TakeLine = (text: string, indent: number, line: number, endsInSpace: boolean) => void;

/** Gives `take` each line that has text after the margin, and the column in which that starts. */
function eachLine({ text, line }: Passage, margin: string, take: TakeLine): number {
  for (let start = 0, lineEnd; start < text.length; start = lineEnd + 1, line++) {
    let stop = (lineEnd = text.indexOf('\n', start));
    let indent = margin.length;
    let at = start + indent;
    while (stop > start && text.charCodeAt(stop - 1) <= 32) stop--;
    for (let code; at < stop && (code = text.charCodeAt(at)) <= 32; at++) indent += code === 9 ? 8 - (indent % 8) : 1;
    if (at < stop && text.startsWith(margin, start))
      take(text.slice(at, stop), indent, line, stop === lineEnd - 1 && text[stop] === ' ');
  }
  return line;
}

/** Whether a line that starts left of the values begins a feature. Within quotes, that takes more evidence. */
function beginsFeature(open: OpenFeature, key: string, place: string, indent: number): boolean {
  const isAligned = indent === open.indent;
  return open.value.isOpen
    ? (isAligned || indent === KEY_COLUMN) && startsLocation(place)
    : isAligned || (key !== '' && startsLocation(place));
}

function addQualifier(open: OpenFeature, style: TableStyle): void {
  const { name, quotes } = open.value;
  const index = open.qualifiers.length;
  const [value, hint] = open.value.join(style.wrapping(name, open.type));
  if (hint) (open.hints ??= {})[index] = hint;
  if (value && style.isBare(name) === quotes > 0) (open.requoted ??= {})[index] = name;
  open.qualifiers.push([name, value]);
}

function featureOf({ type, location, qualifiers, hints, requoted }: OpenFeature, style: TableStyle): Feature {
  const last = qualifiers.at(-1);
  if (last?.[0] === KEY_QUALIFIER && last[1] !== null && isKeyFor(type, last[1])) type = qualifiers.pop()![1]!;
  const layout = (hints || requoted) && { ...(hints && { [style.name]: hints }), ...(requoted && { requoted }) };
  // The copy has no spare room, which counts in a genome's worth of features.
  return new Feature({ type, location: location!, qualifiers: qualifiers.slice(), layout });
}

/** Reads a table in any layout, repairing what it can, and adds its features to `features`. */
export function featureLineReader(
  style: TableStyle,
  context: TableContext,
  setting: LocationSetting,
  features: Feature[],
): FeatureLineReader {
  const { record } = setting;
  const warn = (reason: string, line: number): void => context.warn('repaired', reason, { line, record });
  let open: OpenFeature | undefined;

  function endValue(open: OpenFeature): void {
    if (open.location) return addQualifier(open, style);
    const { lines, line } = open.value;
    const text = lines.join('');
    const isAtCommas = lines.every((piece, index) => index === lines.length - 1 || !piece || piece.endsWith(','));
    const hint = isAtCommas && open.value.hint(text, style.location);
    if (!isAtCommas) warn(`joined the lines of the location ${quote(text)}, which is not broken at a comma`, line);
    if (hint) open.hints = { location: hint };
    open.location = readLocation(text, { ...setting, line }, context);
  }

  function end(): void {
    if (!open) return;
    endValue(open);
    features.push(featureOf(open, style));
    open = undefined;
  }

  function take(text: string, indent: number, line: number): void {
    if (text[0] === '/') {
      if (!open) throw new SeqError('syntax', 'expected a feature key before the first qualifier', { line, record });
      if (open.value.isOpen) return open.value.add(text);
      endValue(open);
      open.value = new ValueLines(text, line, warn).readName();
      return;
    }
    if (open && indent >= VALUE_COLUMN - 1) return open.value.add(text);
    const [type, place] = splitKeyLine(text, indent);
    if (open && !beginsFeature(open, type, place, indent)) {
      if (!open.value.isOpen) context.warn('suspicious', `read ${quote(text)} as part of the line before`, { line, record });
      return open.value.add(text);
    }
    end();
    open = { type, indent, qualifiers: [], value: new ValueLines(place, line, warn) };
  }

  const takeLine: TakeLine = (text, indent, line, endsInSpace) => {
    take(text, indent, line);
    if (endsInSpace) open!.value.noteSpace();
  };
  return { read: (passage) => eachLine(passage, style.margin.trim(), takeLine), end };
}
