import { SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { splitWord, withoutSpace } from '../reading/text.js';

export interface DataLine {
  readonly text: string;
  readonly number: number;
}

/** The counts in the first line, and the lines after it that are not blank. */
export interface DataSet {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly lines: DataLine[];
}

export interface Row {
  readonly name: string;
  readonly pieces: DataLine[];
  length: number;
}

/** One way to take the lines. With no fault it fits the counts; otherwise `score` says how near it came. */
export interface Reading {
  readonly rows: Row[];
  readonly fault?: SeqError;
  readonly score: number;
}

type SplitName = (text: string) => [name: string, rest: string];

const splitAt = (text: string, at: number): [string, string] => [text.slice(0, at).trim(), text.slice(at)];

/** A name ends at white space (relaxed), after ten characters (strict), or at two spaces or a tab (PAML). */
export const NAME_STYLES: readonly SplitName[] = [
  splitWord,
  (text) => splitAt(text, 10),
  (text) => splitAt(text.trimStart(), `${text.trimStart()}\t`.search(/ {2}|\t/)),
];

function extend(row: Row, text: string, number: number): void {
  const residues = withoutSpace(text);
  row.pieces.push({ text: residues, number });
  row.length += residues.length;
}

function startRow({ text, number }: DataLine, split: SplitName): Row {
  const [name, rest] = split(text);
  const row = { name, pieces: [], length: 0 };
  extend(row, rest, number);
  return row;
}

function judge({ rowCount, columnCount, lines }: DataSet, rows: Row[], used: number): Reading {
  const odd = rows.filter(({ length }) => length !== columnCount);
  // Where no row fits, the count is at fault, and the reading whose rows agree with each other tells that best.
  const score = rows.length - odd.length + rows.filter(({ length }) => length === rows[0]!.length).length / (rowCount + 1);
  const fail = (code: string, reason: string, line: number, record?: string): Reading => ({
    rows,
    score,
    fault: new SeqError(code, reason, { line, record }),
  });
  if (odd[0]) {
    const { length, pieces, name } = odd[0];
    return fail(
      'length-mismatch',
      `the first line declares ${columnCount} columns, but the row has ${length}`,
      pieces.at(-1)!.number,
      name,
    );
  }
  if (rows.length < rowCount)
    return fail(
      'truncated',
      `the first line declares ${rowCount} rows, but there are ${rows.length}`,
      lines.at(-1)!.number,
      rows.at(-1)!.name,
    );
  const extra = lines[used];
  if (!extra) return { rows, score };
  return fail(
    'length-mismatch',
    `the first line declares ${rowCount} rows, but more follows: ${quote(extra.text)}`,
    extra.number,
    splitWord(extra.text)[0],
  );
}

export function readInterleaved(set: DataSet, split: SplitName): Reading {
  const { rowCount, columnCount, lines } = set;
  const rows = lines.slice(0, rowCount).map((line) => startRow(line, split));
  // Some programs repeat the names in every block.
  const repeatsNames = lines.every(({ text }, index) => index < rowCount || split(text)[0] === rows[index % rowCount]!.name);
  let used = rows.length;
  for (; used < lines.length; used++) {
    const row = rows[used % rowCount]!;
    if (row === rows[0] && row.length === columnCount) break;
    const { text, number } = lines[used]!;
    extend(row, repeatsNames ? split(text)[1] : text, number);
  }
  return judge(set, rows, used);
}

export function readSequential(set: DataSet, split: SplitName): Reading {
  const { rowCount, columnCount, lines } = set;
  const rows: Row[] = [];
  let used = 0;
  while (used < lines.length && rows.length < rowCount) {
    const row = startRow(lines[used++]!, split);
    rows.push(row);
    for (; used < lines.length && row.length < columnCount; used++) {
      const { text, number } = lines[used]!;
      // A line that would overfill the row is more likely the next row, after one that is short.
      if (/^\S/.test(text) && row.length > 0 && row.length + withoutSpace(text).length > columnCount) break;
      extend(row, text, number);
    }
  }
  return judge(set, rows, used);
}
