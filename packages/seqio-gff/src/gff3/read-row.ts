// Reads any feature line, and finds what is wrong with a bad one. The kernel is quicker for those that are spelled as usual.
import { SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Warn } from '../warn.js';
import { type Attribute, attributeOf } from './attribute.js';
import { unescapeText } from './escape.js';
import { OWN_SOURCE } from './options.js';
import { Row } from './row.js';

/** How GFF3 or GTF spells column 9. */
export interface Grammar {
  /** Whether a pair is `name "value"`, and not `name=value`. */
  readonly quotesValues: boolean;
  /** Matches the column of an outline if each of its values can be read on its own. */
  readonly tidyColumn: RegExp;
  /** Whether a line can stand for a feature exactly as it was. */
  readonly hasExactLines: boolean;
  read(column: string, isExact: boolean, line: number, warn: Warn): Attribute[];
  /** What one such value of an attribute stands for. */
  values(name: string, text: string): string[];
}

/** Reads a feature line. Throws for one that breaks the format. Its end may be before its start, as on a circle. */
export function readRow(text: string, line: number, grammar: Grammar, warn: Warn): Row {
  const columns = text.trimEnd().split('\t');
  const column = (index: number, pattern: RegExp, expected: string): string => {
    const value = columns[index]!.trim();
    if (pattern.test(value)) return value;
    throw new SeqError('syntax', `expected ${expected} in column ${index + 1}, found ${quote(columns[index]!)}`, { line });
  };
  if (columns.length < 8 || columns.length > 10)
    throw new SeqError('syntax', `expected 9 columns with tabs between them, found ${columns.length}`, { line });
  const source = unescapeText(columns[1]!.trim());
  const type = unescapeText(column(2, /./, 'a type'));
  const start = Number(column(3, /^0{0,9}[1-9]\d{0,14}$/, 'a start from 1 up'));
  const end = Number(column(4, /^0{0,9}[1-9]\d{0,14}$/, 'an end from 1 up'));
  const score = columns[5]!.trim();
  const strandMark = column(6, /^[-+.?]$/, 'the strand +, -, . or ?');
  const phase = column(7, /^[012.]$/, 'the phase 0, 1, 2 or .');
  const pairs = columns[8]?.trim() ?? '';
  const isExact = grammar.hasExactLines && (source === OWN_SOURCE || /(^|;)qualifier_list=/.test(pairs));
  const attributes = grammar.read(pairs, isExact, line, warn);
  if (score !== '.' && score !== '') attributes.unshift(attributeOf('score', score));
  const tenth = columns[9]?.trim();
  if (tenth && !tenth.startsWith('#')) {
    warn('repaired', `a tenth column is read as the attribute column_10: ${quote(tenth)}`, line);
    attributes.push(attributeOf('column_10', tenth));
  }
  return new Row({
    line,
    source,
    type,
    start,
    end,
    strandMark,
    phase: phase === '.' ? undefined : Number(phase),
    attributes,
    isExact,
  });
}
