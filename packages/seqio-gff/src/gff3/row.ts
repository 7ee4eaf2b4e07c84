import { type ErrorCode, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Segment } from '../segment.js';
import { unescapeText } from './escape.js';
import { OWN_SOURCE } from './options.js';
import { isFlag, isSingleValued } from './vocabulary.js';

/** Column 9: each name's values, in the order of the line. */
export type Attributes = Map<string, readonly string[]>;

/** One feature line. */
export interface Row extends Segment {
  readonly line: number;
  readonly source: string;
  readonly type: string;
  /** Column 7 as written. */
  readonly strandMark: string;
  readonly phase?: number;
  /** Column 6 counts as the first attribute, `score`. */
  readonly attributes: Attributes;
  /** Whether the line stands for a feature exactly as it was. */
  readonly isExact: boolean;
}

/** Reports a slip that was worked around. */
export type Warn = (code: ErrorCode, reason: string, line: number) => void;

export const firstValue = ({ attributes }: Pick<Row, 'attributes'>, name: string): string | undefined =>
  attributes.get(name)?.[0];

/** Whether a line only restates another, as the exons that are written for a spliced RNA do. */
export const isDerived = (row: Row): boolean => row.source === OWN_SOURCE && row.attributes.has('derived');

export const isTransSpliced = ({ attributes }: Row): boolean =>
  attributes.has('trans_splicing') || Boolean(attributes.get('exception')?.includes('trans-splicing'));

function splitValues(name: string, text: string, isExact: boolean): string[] {
  if (!text.includes(',') || (!isExact && isSingleValued(name))) return [unescapeText(text.trim())];
  const pieces = !isExact && text.startsWith('(pos:') ? text.split(/,(?=\(pos:)/) : text.split(',');
  return pieces.map((piece) => unescapeText(piece.trim()));
}

function readAttributes(attributes: Map<string, string[]>, column: string, isExact: boolean, line: number, warn: Warn): void {
  // A spreadsheet quotes a cell that holds a comma.
  const text = column.startsWith('"') && column.endsWith('"') ? column.slice(1, -1).replaceAll('""', '"') : column;
  let last: string[] | undefined;
  for (const pair of text.split(';')) {
    const at = pair.indexOf('=');
    const name = unescapeText((at < 0 ? pair : pair.slice(0, at)).trim());
    if (at < 0 && (name === '' || name === '.')) continue;
    if (!last && (at < 0 ? /\s/ : /\s"/).test(name))
      throw new SeqError('unsupported', `expected name=value in column 9, found ${quote(pair)}; GTF and GFF2 are other formats`, {
        line,
      });
    if (at < 0 && last && !isFlag(name)) {
      warn('repaired', 'a ";" with no name=value after it is read as part of the value before it', line);
      last[last.length - 1] += `;${unescapeText(pair)}`;
      continue;
    }
    if (name === '') throw new SeqError('syntax', `expected a name before "=" in column 9, found ${quote(pair)}`, { line });
    const values = at < 0 ? ['true'] : splitValues(name, pair.slice(at + 1), isExact);
    last = attributes.get(name);
    if (last) for (const value of values) last.push(value);
    else attributes.set(name, (last = values));
  }
}

/** Prodigal marks the two ends of a gene as `partial=10`; NCBI gives a range that is open at one end. */
function isOpen(attributes: Attributes, range: string, side: 0 | 1, isExact: boolean): boolean {
  if (attributes.get(range)?.[side] === '.') return true;
  const marks = isExact ? undefined : attributes.get('partial')?.[0];
  return marks?.length === 2 && marks[side] === '1';
}

/** Reads a feature line. Throws for one that breaks the format. */
export function readRow(text: string, line: number, warn: Warn): Row {
  const columns = text.trimEnd().split('\t');
  const fail = (expected: string, index: number): never => {
    throw new SeqError('syntax', `expected ${expected} in column ${index + 1}, found ${quote(columns[index]!)}`, { line });
  };
  const column = (index: number, pattern: RegExp, expected: string): string => {
    const value = columns[index]!.trim();
    return pattern.test(value) ? value : fail(expected, index);
  };
  if (columns.length < 8 || columns.length > 9)
    throw new SeqError('syntax', `expected 9 columns with tabs between them, found ${columns.length}`, { line });
  const source = unescapeText(columns[1]!.trim());
  const type = unescapeText(column(2, /./, 'a type'));
  const start = Number(column(3, /^0{0,9}[1-9]\d{0,14}$/, 'a start from 1 up'));
  const end = Number(column(4, /^\d{1,15}$/, 'an end from 1 up'));
  if (end < start) fail(`an end that is not before the start, ${start},`, 4);
  const score = columns[5]!.trim();
  const strandMark = column(6, /^[-+.?]$/, 'the strand +, -, . or ?');
  const phase = column(7, /^[012.]$/, 'the phase 0, 1, 2 or .');
  const attributes = new Map<string, string[]>();
  if (score !== '.' && score !== '') attributes.set('score', [score]);
  const pairs = columns[8]?.trim() ?? '';
  const isExact = source === OWN_SOURCE || pairs.includes(';qualifier_list=') || pairs.startsWith('qualifier_list=');
  readAttributes(attributes, pairs, isExact, line, warn);
  return {
    line,
    source,
    type,
    start,
    end,
    strand: strandMark === '-' ? -1 : 1,
    strandMark,
    partialStart: isOpen(attributes, 'start_range', 0, isExact),
    partialEnd: isOpen(attributes, 'end_range', 1, isExact),
    phase: phase === '.' ? undefined : Number(phase),
    attributes,
    isExact,
  };
}
