import type { Alphabet } from '@seq/core';
import { groupBy } from '@seq/core/toolkit';
import { type Attributes, box, element, escapeText, path } from '../svg/markup.js';
import { INK_ON_COLOUR } from '../svg/palette.js';
import { MONOSPACE } from '../svg/text.js';
import { residueColor } from './colours.js';

export const CELL_WIDTH = 11;
export const CELL_HEIGHT = 16;

/** Lines of residues, one under another, each on its colour. */
export function drawResidues(
  lines: readonly string[],
  alphabet: Alphabet,
  left: number,
  top: number,
  style: Attributes = {},
): string {
  const grounds = new Map<string, string>();
  const texts = lines.flatMap((line, row) => {
    const y = top + row * CELL_HEIGHT;
    const cells = Array.from(line, (letter, column) => ({
      letter,
      x: left + column * CELL_WIDTH,
      colour: residueColor(letter, alphabet),
    }));
    for (let start = 0, end = 1; start < cells.length; start = end++) {
      const { colour, x } = cells[start]!;
      while (end < cells.length && cells[end]!.colour === colour) end++;
      if (colour) grounds.set(colour, (grounds.get(colour) ?? '') + box(x, y, (end - start) * CELL_WIDTH, CELL_HEIGHT));
    }
    // Each letter has its own x, so that the columns hold in any font.
    return [...groupBy(cells, ({ colour }) => colour !== undefined)].map(([isColoured, members]) => {
      const x = members.map((cell) => cell.x + CELL_WIDTH / 2).join(' ');
      const ink = isColoured ? { fill: INK_ON_COLOUR } : { 'fill-opacity': '.72' };
      return element('text', { x, y: y + 12, ...ink }, escapeText(members.map(({ letter }) => letter).join('')));
    });
  });
  const boxes = [...grounds].map(([fill, d]) => path(d, { fill }));
  return element('g', { 'font-family': MONOSPACE, 'text-anchor': 'middle', ...style }, boxes.concat(texts).join('\n'));
}

/** A bar for each column: the share of the rows that have its consensus residue. */
export function drawAgreement(lines: readonly string[], consensus: string, left: number, bottom: number, height: number): string {
  const counts = new Uint32Array(consensus.length);
  for (const line of lines) {
    const upper = line.toUpperCase();
    for (let column = 0; column < counts.length; column++)
      if (upper[column] === consensus[column] && upper[column] !== '-') counts[column]!++;
  }
  const bars = Array.from(counts, (count, column) => {
    const size = Math.round((2 * height * count) / lines.length) / 2;
    return size > 0 ? box(left + column * CELL_WIDTH + 1, bottom - size, CELL_WIDTH - 2, size) : '';
  });
  return path(bars.join(''), { 'fill-opacity': '.38' });
}
