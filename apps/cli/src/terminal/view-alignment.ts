import type { Alignment } from '@seq/core';
import { grouped, plural } from '@seq/core/toolkit';
import type { PlotRange } from '@seq/plot';
import { bold, clipped, colouredResidues, type Screen } from './view-style.js';

/** Every tenth column's number, ending above that column. */
function ruler(first: number, count: number): string {
  let text = '';
  for (let column = Math.ceil(first / 10) * 10; column < first + count; column += 10) {
    const room = column - first + 1 - text.length;
    if (room > String(column).length) text += String(column).padStart(room);
  }
  return text;
}

/** An alignment in blocks that fit the screen, each with a ruler, the consensus and Clustal's marks. */
export function* alignmentText(alignment: Alignment, screen: Screen, range?: PlotRange): Generator<string> {
  const { rows, alphabet, columnCount } = alignment;
  const shown = range ? alignment.selectColumns([[range.start, range.end]]) : alignment;
  const names = rows.map(({ displayName }) => clipped(displayName, Math.floor(screen.columns / 3)));
  const nameWidth = names.reduce((widest, name) => Math.max(widest, name.length), 9) + 2;
  const numberWidth = rows.reduce((widest, { end }) => Math.max(widest, grouped(end).length), 0) + 2;
  const perBlock = 10 * Math.max(1, Math.floor((screen.columns - nameWidth - numberWidth) / 10));
  const [consensus, marks] = [shown.consensus(), shown.conservationLine()];
  const line = (name: string, text: string): string => `${(name.padEnd(nameWidth) + text).trimEnd()}\n`;
  const passed = rows.map(() => 0);

  yield `${bold(clipped(alignment.id, 30) || 'Alignment', screen)}  ${plural(rows.length, 'sequence')}, ${plural(columnCount, 'column')}\n`;
  for (let from = 0; from < shown.columnCount; from += perBlock) {
    const to = Math.min(from + perBlock, shown.columnCount);
    const lines = shown.rows.map((row, index) => {
      const piece = row.residues.slice(from, to);
      const count = piece.replace(/[-.~=!/\\]+/g, '').length * (row.positionsPerResidue ?? 1);
      const done = (passed[index]! += count);
      const position = count === 0 ? '' : `  ${grouped(row.strand > 0 ? row.start + done - 1 : row.end - done + 1)}`;
      return line(names[index]!, colouredResidues(piece, alphabet, screen) + position);
    });
    const foot = line('consensus', bold(consensus.slice(from, to), screen)) + line('', marks.slice(from, to));
    yield `\n${line('', ruler(from + (range?.start ?? 1), to - from))}${lines.join('')}${foot}`;
  }
}
