import { checkSize, type Context } from '../reading/build.js';
import type { Draft } from '../reading/draft.js';

const isInserted = (code: number): boolean => code >= 97 && code <= 122;

export function countMatchColumns(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at++) if (!isInserted(text.charCodeAt(at))) count++;
  return count;
}

/** Calls back with each run of inserted residues: how many match columns come before it, and where it ends in the text. */
function eachInsert(text: string, visit: (column: number, size: number, end: number) => void): void {
  for (let at = 0, column = 0; at <= text.length; at++, column++) {
    const from = at;
    while (isInserted(text.charCodeAt(at))) at++;
    visit(column, at - from, at);
  }
}

/**
 * A2M and A3M files leave out the dots opposite inserted residues, which are in lower case. Their rows are then ragged,
 * yet have one number of match columns. This puts the dots back.
 */
export function alignInserts({ rows, width }: Draft, context: Context, line: number, isA2m: boolean): void {
  // Even rows with no capital letter are plain aligned FASTA, whatever the file is called.
  const usesCase = isA2m && rows.some(({ text }) => /[A-Z]/.test(text));
  if (!usesCase && rows.every(({ text }) => text.length === width)) return;
  if (rows.some(({ text }) => text.includes('.'))) return;
  const columnCount = countMatchColumns(rows[0]!.text);
  if (columnCount === 0 || rows.some(({ text }) => countMatchColumns(text) !== columnCount)) return;
  const widths = new Uint32Array(columnCount + 1);
  for (const { text } of rows) eachInsert(text, (column, size) => (widths[column] = Math.max(widths[column]!, size)));
  checkSize(
    context,
    rows.length,
    widths.reduce((sum, size) => sum + size, columnCount),
    line,
  );
  for (const row of rows) {
    const pieces: string[] = [];
    let from = 0;
    eachInsert(row.text, (column, size, end) => {
      if (size === widths[column]) return;
      pieces.push(row.text.slice(from, end), '.'.repeat(widths[column]! - size));
      from = end;
    });
    row.text = pieces.join('') + row.text.slice(from);
  }
}
