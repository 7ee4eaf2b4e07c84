import { type DataTypeRange, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { wordsOf } from '../reading/text.js';
import { readColumns } from './columns.js';

const TYPES = ['dna', 'rna', 'protein', 'standard', 'restriction'] as const;

/** MrBayes's `mixed(standard:1-4,dna:5-14)`, which gives every column one type. */
export function readMixedTypes(text: string, columnCount: number, line: number): DataTypeRange[] {
  const [, ...parts] = text.slice(text.indexOf('(') + 1, text.lastIndexOf(')')).split(/\b([a-z]+) ?:/);
  const stated: DataTypeRange[] = [];
  for (let at = 0; at < parts.length; at += 2) {
    const type = TYPES.find((known) => known === parts[at]!.replace('nucleotide', 'dna'));
    if (!type) throw new SeqError('unsupported', `expected ${TYPES.join(', ')} in mixed(), found ${quote(parts[at]!)}`, { line });
    const list = wordsOf(parts[at + 1]!).map((word) => ({ text: word, line, isQuoted: false }));
    for (const [start, end, step] of readColumns(list, columnCount)) stated.push({ type, start, end: step ? NaN : end });
  }
  const types: DataTypeRange[] = [];
  for (const { type, start, end } of stated.sort((a, b) => a.start - b.start)) {
    const follows = start === (types.at(-1)?.end ?? 0) + 1;
    types.push({ type, start: follows && types.at(-1)?.type === type ? types.pop()!.start : start, end: follows ? end : NaN });
  }
  if (types.at(-1)?.end === columnCount) return types;
  throw new SeqError('syntax', `expected mixed() to give one type to each of ${columnCount} columns, found ${quote(text)}`, {
    line,
  });
}
