import { type Feature, formatLocation, type Qualifier } from '@seq/core';
import type { Scribe } from '../scribe.js';
import { cut, keepSpaces, wrap } from '../wrap.js';
import { KEY_QUALIFIER, keyWord, type TableStyle, VALUE_COLUMN } from './style.js';

/** A qualifier's name as it is written, and the start of its line up to the opening quote. */
interface Name {
  readonly name: string;
  readonly isBare: boolean;
  readonly opening: string;
}

const FLUSH_SIZE = 32_768;

/** Makes a function that writes the lines of features. */
export function tableWriter(style: TableStyle, scribe: Scribe): (features: readonly Feature[]) => void {
  const newLine = `\n${style.margin.padEnd(VALUE_COLUMN)}`;
  const { width } = style.location;
  const names = new Map<string, Name>();

  function checkName(given: string): Name {
    const name = given.replace(/[\p{Cc}="]|^\s|\s$/gu, '_') || 'unnamed';
    if (name !== given) scribe.alter('a qualifier name that would not read back is written with "_"');
    if (names.size > 1000) names.clear();
    // Joining makes one flat string, which is quicker to copy again and again.
    return names.set(given, { name, isBare: style.isBare(name), opening: [newLine, '/', name, '="'].join('') }).get(given)!;
  }

  /** A qualifier's lines, each with a line end before it. */
  function qualifierLines(qualifier: Qualifier, type: string, requoted?: unknown, hint?: unknown): string {
    const { name, isBare, opening } = names.get(qualifier[0]) ?? checkName(qualifier[0]);
    let value = qualifier[1];
    if (value === null) return `${newLine}/${name}`;
    if (/[\n\r"]/.test(value)) value = scribe.oneLine(value).replaceAll('"', '""');
    const length = name.length + value.length + 2;
    // BioPerl drops the later lines of an unquoted value, unless the feature table defines it as unquoted.
    const goesBare =
      (requoted === name ? !isBare && !hint && length <= width : isBare) && !/^$|^[\0- \s]|[\0- \s]$|["/]/.test(value);
    if (!hint && !goesBare && length + 2 <= width) return opening + value + '"';
    const text = goesBare ? `/${name}=${value}` : `/${name}="${value}"`;
    if (!hint && text.length <= width) return newLine + text;
    const rule = style.wrapping(name, type);
    const lines = cut(text, hint, rule, name.length + 3) ?? wrap(text, rule, name.length + 3);
    return newLine + keepSpaces(text, lines, rule).join(newLine);
  }

  function featureLines({ type, location, qualifiers, layout }: Feature): string {
    const hints = layout?.[style.name] as Record<string, unknown> | undefined;
    const requoted = layout?.requoted as Record<number, unknown> | undefined;
    const key = keyWord(type);
    let place = scribe.oneLine(formatLocation(location)).trim();
    if (hints || place.length > width)
      place = (cut(place, hints?.location, style.location) ?? wrap(place, style.location)).join(newLine);
    let text = `${style.margin}   ${key.padEnd(15)} ${place}`;
    for (let index = 0; index < qualifiers.length; index++)
      text += qualifierLines(qualifiers[index]!, type, requoted?.[index], hints?.[index]);
    if (key !== type) text += qualifierLines([KEY_QUALIFIER, type], type);
    return `${text}\n`;
  }

  return (features) => {
    let text = '';
    for (const feature of features) {
      text += featureLines(feature);
      if (text.length < FLUSH_SIZE) continue;
      scribe.output(text);
      text = '';
    }
    scribe.output(text);
  };
}
