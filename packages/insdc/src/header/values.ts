import type { Annotations, CrossReference } from '@seq/core';

/** A type whose fields can be filled in one by one. */
export type Draft<T> = { -readonly [K in keyof T]: NonNullable<T[K]> extends readonly (infer E)[] ? E[] : T[K] };

/** Lines as running text. A lone dot stands for nothing. */
export function textOf(lines: readonly string[]): string {
  const text = lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
  return text === '.' ? '' : text;
}

/** Text of several lines, with the line ends that a writer expects. */
export const tidyLines = (text: string): string =>
  !/\r|[^\S\n]$/m.test(text)
    ? text
    : text
        .split(/\r\n?|\n/)
        .map((line) => line.trimEnd())
        .join('\n');

/** The items of `a; b; c.` */
export const listOf = (text: string): string[] =>
  text
    .replace(/\.$/, '')
    .split(/;(?: |$)/)
    .map((item) => item.trim())
    .filter(Boolean);

/** The spellings of a list: closed with a dot, with nothing, or with a semicolon. */
export function listSpellings(items: readonly string[] = []): string[] {
  const text = items.join('; ');
  return text.endsWith('.') ? [`${text}.`] : [`${text}.`, text, `${text};`];
}

/** A cross-reference from its database and `id; detail; detail`. */
export function crossReference(database: string, [id = '', ...details]: readonly string[]): CrossReference {
  return details.length > 0 ? { database, id, details } : { database, id };
}

/** The same fields without those that are absent or empty. */
export function compact<T extends object>(fields: T): T {
  const kept: Partial<T> = {};
  for (const key in fields) {
    const value = fields[key];
    if (value !== undefined && value !== '' && (value as { length?: number }).length !== 0) kept[key] = value;
  }
  return kept as T;
}

/** Those of the named annotations that are present. */
export const present = (annotations: Annotations, ...names: (keyof Annotations)[]): string[] =>
  names.filter((name) => annotations[name] !== undefined);

/** What writers put where a format needs a date and the record has none. It reads back as no date. */
export const NO_DATE = '01-JAN-1980';

const MONTHS = 'JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC';
// Also as editors write them on French, German, Spanish and Italian systems.
const MONTH_NAMES =
  /^(?:(JAN|ENE|GEN)|(F.[BV])|(M.R|MRZ)|(A[PVB]R)|(MA[YIG])|(JUN|JUIN|GIU)|(JUL|JUIL|LUG)|(AUG|AO|AGO)|(SE[PT])|(O[CKT]T)|(NOV)|(D.[CZ]))/;

/** A date as `21-JUL-2008`, if it can be told without guessing which number is the day. */
export function standardDate(text: string = ''): string | undefined {
  const [, a, b = '', c = ''] = /^(\d{1,4})[-/.]([^-/]{1,10}?)\.?[-/.](\d{1,4})$/.exec(text.toUpperCase()) ?? [];
  if (!a) return undefined;
  const found = MONTH_NAMES.exec(b);
  const named = found?.indexOf(found[0], 1);
  const [day, month, year] =
    a.length === 4 ? [c, named ?? +b, a] : named || +a > 12 || +a === +b ? [a, named ?? +b, c] : [b, +b > 12 ? +a : 0, c];
  const name = MONTHS.substring(3 * month - 3, 3 * month);
  return name && year.length === 4 && +day <= 31 ? `${day.padStart(2, '0')}-${name}-${year}` : undefined;
}
