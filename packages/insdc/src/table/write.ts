import { type Feature, formatLocation, type Qualifier } from '@seq/core';
import type { Scribe } from '../scribe.js';
import { cut, wrap } from '../wrap.js';
import { KEY_QUALIFIER, keyWord, type TableStyle, VALUE_COLUMN } from './style.js';

const FLUSH_SIZE = 32_768;

/** Makes a function that writes the lines of features. */
export function tableWriter(style: TableStyle, scribe: Scribe): (features: readonly Feature[]) => void {
  const indent = style.margin.padEnd(VALUE_COLUMN);
  const newLine = `\n${indent}`;
  const names = new Map<string, { name: string; isBare: boolean }>();

  function checkName(given: string): { name: string; isBare: boolean } {
    const name = given.replace(/[\p{Cc}="]|^\s|\s$/gu, '_') || 'unnamed';
    if (name !== given) scribe.alter('a qualifier name that would not read back is written with "_"');
    if (names.size > 1000) names.clear();
    return names.set(given, { name, isBare: style.isBare(name) }).get(given)!;
  }

  function qualifierLines([given, raw]: Qualifier, type: string, requoted: unknown, hint: unknown): string {
    const { name, isBare } = names.get(given) ?? checkName(given);
    if (raw === null) return `/${name}`;
    let value = raw;
    if (/[\n\r"]/.test(value)) value = scribe.oneLine(value).replaceAll('"', '""');
    // BioPerl drops the later lines of an unquoted value, unless the feature table defines it as unquoted.
    const isBroken = Boolean(hint) || name.length + value.length + 2 > style.location.width;
    const goesBare = (requoted === name ? !isBare && !isBroken : isBare) && !/^$|^[\0- \s]|[\0- \s]$|["/]/.test(value);
    const text = goesBare ? `/${name}=${value}` : `/${name}="${value}"`;
    if (!hint && text.length <= style.location.width) return text;
    const rule = style.wrapping(name, type);
    return (cut(text, hint, rule, name.length + 3) ?? wrap(text, rule, name.length + 3)).join(newLine);
  }

  function featureLines({ type, location, qualifiers, layout }: Feature): string {
    const hints = layout?.[style.name] as Record<string, unknown> | undefined;
    const requoted = layout?.requoted as Record<number, unknown> | undefined;
    const key = keyWord(type);
    const place = scribe.oneLine(formatLocation(location)).trim();
    const lines = cut(place, hints?.location, style.location) ?? wrap(place, style.location);
    let text = `${style.margin}   ${key.padEnd(15)} ${lines.join(newLine)}`;
    for (let index = 0; index < qualifiers.length; index++)
      text += newLine + qualifierLines(qualifiers[index]!, type, requoted?.[index], hints?.[index]);
    if (key !== type) text += newLine + qualifierLines([KEY_QUALIFIER, type], type, undefined, undefined);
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
