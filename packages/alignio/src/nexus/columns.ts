// Lists of columns as NEXUS spells them, such as `1-10 15 20-.\3`. RAxML's are the same with commas.
import { type ColumnRange, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Token } from './tokens.js';

const RANGE = /^(\d{1,15}|\.)(?:-(\d{1,15}|\.)(?:\\(\d{1,15}))?)?$/;

/** A bare number would be taken for a place in the matrix. */
export const quoted = (word: string): string =>
  /^[\w.]+$/.test(word) && /\D/.test(word) ? word : `'${word.replaceAll("'", "''")}'`;

export const spellRange = ([start, end, step = 1]: ColumnRange): string =>
  start === end ? `${start}` : `${start}-${end}${step > 1 ? `\\${step}` : ''}`;

/** The items of a list, each a range or a name. White space may surround `-` and `\`. */
function itemsOf(tokens: readonly Token[]): string[] {
  const items: string[] = [];
  for (const { text, isQuoted } of tokens) {
    for (const word of isQuoted ? [text] : text.split(',').filter(Boolean)) {
      const goesOn = items.length > 0 && (/^[-\\]/.test(word) || /[-\\]$/.test(items.at(-1)!));
      items.push(goesOn ? items.pop() + word : word);
    }
  }
  return items;
}

/** `lookUp` gives the columns of a name. Throws for an item that is neither, or that has a column beyond the last. */
export function readColumns(
  tokens: readonly Token[],
  columnCount: number,
  lookUp: (name: string) => readonly ColumnRange[] | undefined = () => undefined,
): ColumnRange[] {
  const place = { line: tokens[0]?.line };
  const ranges = new Map<string, ColumnRange>();
  for (const item of itemsOf(tokens)) {
    const named = item.toLowerCase() === 'all' ? [[1, columnCount] as const] : RANGE.test(item) ? undefined : lookUp(item);
    for (const range of named ?? [readRange(item, columnCount, place)]) ranges.set(range.join(), range);
  }
  return [...ranges.values()];
}

function readRange(item: string, columnCount: number, place: { line?: number }): ColumnRange {
  const [, from, to = from, every = '1'] = RANGE.exec(item) ?? [];
  const [start = NaN, limit = NaN] = [from, to].map((word) => (word === '.' ? columnCount : Number(word)));
  const step = Number(every);
  if (!(start >= 1 && start <= limit && step >= 1))
    throw new SeqError('syntax', `expected columns or the name of an earlier set, found ${quote(item)}`, place);
  const last = limit - ((limit - start) % step);
  if (last > columnCount) throw new SeqError('out-of-range', `the columns ${item} are not within 1-${columnCount}`, place);
  return step === 1 ? [start, limit] : [start, Math.min(limit, columnCount), step];
}
