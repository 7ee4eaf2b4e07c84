import { type CharacterSet, type ColumnRange, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { quoted, readColumns, spellRange } from './columns.js';
import { keyOf, type Token } from './tokens.js';

/** A CHARSET command: `charset [*] name [(settings)] = list`. */
export interface SetCommand {
  readonly name: string;
  /** The title of the matrix that it is about, if it says. */
  readonly matrix?: string;
  /** Whether the list is a 0 or 1 for each column. */
  readonly isVector: boolean;
  readonly list: readonly Token[];
}

export function splitSetCommand(tokens: readonly Token[]): SetCommand {
  const words = tokens.slice(tokens[1]?.text === '*' ? 2 : 1);
  const { text = '', isQuoted = false } = words[0] ?? {};
  const [name = '', attached] = isQuoted ? [text] : text.replace(/^\*/, '').split('(');
  const hasSettings = attached !== undefined || words[1]?.text[0] === '(';
  const close = hasSettings
    ? words.findIndex((word, at) => (at > 0 || !isQuoted) && !word.isQuoted && word.text.endsWith(')'))
    : 0;
  const equals = words.findIndex((word, at) => at > close && word.text === '=');
  if (!name || equals < 0) throw new SeqError('syntax', 'expected a name, "=" and columns', { line: tokens[0]!.line });
  const settings = [
    attached ?? '',
    ...words.slice(1, equals).map((word) => (word.isQuoted ? word.text : word.text.replace(/[()]/g, ''))),
  ];
  const link = settings.findIndex((word) => word.toLowerCase() === 'characters');
  const isVector = settings.some((word) => /^vector\)?$/i.test(word));
  return { name, matrix: link < 0 ? undefined : settings[link + 2], isVector, list: words.slice(equals + 1) };
}

function readVector(list: readonly Token[], columnCount: number): ColumnRange[] {
  const marks = list.map(({ text }) => text).join('');
  if (marks.length !== columnCount || /[^01]/.test(marks))
    throw new SeqError('syntax', `expected a 0 or 1 for each of ${columnCount} columns, found ${quote(marks)}`);
  return Array.from(marks.matchAll(/1+/g), ({ 0: run, index }) => [index + 1, index + run.length]);
}

/** The character sets of one matrix. A later set of the same name replaces the earlier. */
export class SetList {
  private readonly sets: Map<string, CharacterSet> = new Map();
  private labels: Map<string, number> = new Map();
  /** Sets may name each other, so a short file could ask for very many ranges. */
  private rangesLeft: number;

  constructor(private readonly columnCount: number) {
    this.rangesLeft = 1_000_000 + columnCount;
  }

  /** Sets may name columns by the words of CHARLABELS. */
  label(labels: readonly Token[]): void {
    this.labels = new Map(labels.map(({ text }, index) => [keyOf(text), index + 1]));
  }

  add({ name, isVector, list }: SetCommand): void {
    const columns = isVector
      ? readVector(list, this.columnCount)
      : readColumns(list, this.columnCount, (word) => this.lookUp(word));
    if (columns.length === 0) throw new SeqError('missing-data', 'it has no columns');
    this.sets.set(keyOf(name), { name, columns });
  }

  toArray(): CharacterSet[] {
    return [...this.sets.values()];
  }

  private lookUp(word: string): readonly ColumnRange[] | undefined {
    const { columns } = this.sets.get(keyOf(word)) ?? {};
    if ((this.rangesLeft -= columns?.length ?? 0) < 0)
      throw new SeqError('limit-exceeded', 'the sets that it names have too many ranges');
    const ends = this.labels.has(keyOf(word)) ? [word] : word.split('-');
    const [start, end = start] = ends.map((label) => this.labels.get(keyOf(label)) ?? NaN);
    return columns ?? (ends.length <= 2 && start! <= end! ? [[start!, end!]] : undefined);
  }
}

/** A block of CHARSET commands. */
export function setCommands(sets: readonly CharacterSet[], block: string): string {
  const lines = sets.map(({ name, columns }) => `  charset ${quoted(name)} = ${columns.map(spellRange).join(' ')};\n`);
  return `begin ${block};\n${lines.join('')}end;\n`;
}
