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
  /** The letters that set options, in upper case. */
  readonly flags: string;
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
  /** The first line of any text that follows the rows. */
  readonly notes?: DataLine;
}

type SplitName = (text: string) => [name: string, rest: string];

/** How the lines are spelled. */
export interface Style {
  readonly split: SplitName;
  /** As for PAML, numbers that stand alone count columns, and notes may follow the rows. */
  readonly isLoose: boolean;
}

const splitAt = (text: string, at: number): [string, string] => [text.slice(0, at).trim(), text.slice(at)];

/** A name ends at white space (relaxed), after ten characters (strict), at two spaces or a tab (PAML), or at its closing quote. */
export const NAME_STYLES: readonly SplitName[] = [
  splitWord,
  (text) => splitAt(text, 10),
  (text) => splitAt(text.trimStart(), `${text.trimStart()}\t`.search(/ {2}|\t/)),
  (text) => (/^'[^']*'/.test(text) ? splitAt(text.slice(1).replace("'", ''), text.indexOf("'", 1) - 1) : splitWord(text)),
];

const residuesIn = (text: string, { isLoose }: Style): string =>
  withoutSpace(isLoose ? text.replace(/(?<!\S)\d+(?!\S)/g, '') : text);

function extend(row: Row, residues: string, number: number): void {
  row.pieces.push({ text: residues, number });
  row.length += residues.length;
}

function startRow({ text, number }: DataLine, style: Style): Row {
  const [name, rest] = style.split(style.isLoose ? text.replace(/^>/, '') : text);
  const row = { name, pieces: [], length: 0 };
  extend(row, residuesIn(rest, style), number);
  return row;
}

/** Whether the lines after the last row go on like rows. Then the counts are wrong, and these are no notes. */
function isMoreData(rows: readonly Row[], [first, second]: readonly DataLine[], style: Style): boolean {
  const symbols = new Set<string>();
  for (const { pieces } of rows) for (const { text } of pieces) for (const symbol of text) symbols.add(symbol);
  const isResidues = (text: string): boolean =>
    text !== '' && [...text].filter((symbol) => symbols.has(symbol)).length >= 0.9 * text.length;
  const asRow = startRow(first!, style).pieces[0]!.text;
  const usual = rows[0]!.pieces[0]!.text;
  // A ruled line may set the notes off.
  if (/^[-.*~?\s]+$/.test(first!.text) && !isResidues(residuesIn(second?.text ?? first!.text, style))) return false;
  if (isResidues(residuesIn(first!.text, style)) || isResidues(asRow)) return true;
  if (usual) return asRow.length === usual.length && /^[A-Za-z\d*?.~-]+$/.test(asRow);
  return asRow === '' && isResidues(residuesIn(second?.text ?? '', style));
}

function judge({ rowCount, columnCount, lines }: DataSet, rows: Row[], used: number, style: Style): Reading {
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
      rows.at(-1)?.name,
    );
  const extra = lines[used];
  if (!extra) return { rows, score };
  if (style.isLoose && !isMoreData(rows, lines.slice(used, used + 2), style)) return { rows, score, notes: extra };
  return fail(
    'length-mismatch',
    `the first line declares ${rowCount} rows, but more follows: ${quote(extra.text)}`,
    extra.number,
    splitWord(extra.text)[0],
  );
}

export function readInterleaved(set: DataSet, style: Style): Reading {
  const { rowCount, columnCount, lines } = set;
  const rows = lines.slice(0, rowCount).map((line) => startRow(line, style));
  // Some programs repeat the names in every block.
  const checked = style.isLoose ? lines.slice(0, 2 * rowCount) : lines;
  const repeatsNames = checked.every(({ text }, at) => at < rowCount || style.split(text)[0] === rows[at % rowCount]!.name);
  let used = rows.length;
  for (let turn = 0; used < lines.length; used++) {
    const row = rows[turn % rowCount]!;
    const { text, number } = lines[used]!;
    const residues = residuesIn(repeatsNames ? style.split(text)[1] : text, style);
    if (style.isLoose && !residues) continue;
    if (row === rows[0] && row.length === columnCount) break;
    extend(row, residues, number);
    turn++;
  }
  return judge(set, rows, used, style);
}

export function readSequential(set: DataSet, style: Style): Reading {
  const { rowCount, columnCount, lines } = set;
  const rows: Row[] = [];
  let used = 0;
  while (used < lines.length && rows.length < rowCount) {
    const row = startRow(lines[used++]!, style);
    // PAML's mark for a name may have a line of its own.
    if (style.isLoose && !row.name && row.length === 0) continue;
    rows.push(row);
    for (; used < lines.length && row.length < columnCount; used++) {
      const { text, number } = lines[used]!;
      const residues = residuesIn(text, style);
      // A line that would overfill the row is more likely the next row, after one that is short.
      if (/^\S/.test(text) && row.length > 0 && row.length + residues.length > columnCount) break;
      extend(row, residues, number);
    }
  }
  return judge(set, rows, used, style);
}
