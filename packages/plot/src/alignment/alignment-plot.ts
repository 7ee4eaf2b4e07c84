import type { AlignedSequence, Alignment } from '@seq/core';
import { grouped, plural } from '@seq/core/toolkit';
import { toAlignment } from '../input.js';
import { type PlotOptions, type PlotRange, rangeWithin } from '../options.js';
import { rule } from '../svg/markup.js';
import { span } from '../svg/numbers.js';
import { Sheet } from '../svg/sheet.js';
import { fitText, label, textWidth } from '../svg/text.js';
import { residueGroups } from './colours.js';
import { CELL_HEIGHT, CELL_WIDTH, drawAgreement, drawResidues } from './line.js';

/** Options for `alignmentPlot`. */
export interface AlignmentPlotOptions extends PlotOptions {
  /** The columns to draw. */
  readonly range?: PlotRange;
}

// Browsers labour over more text than this.
const MOST_ROWS = 500;
const MOST_CELLS = 100_000;
const BAR_HEIGHT = 18;

function drawRuler(first: number, count: number, left: number, y: number): string {
  let [lines, numbers] = ['', ''];
  for (let column = first; column < first + count; column++) {
    const x = left + (column - first + 0.5) * CELL_WIDTH;
    const isNumbered = column % 10 === 0 || (column === first && column % 10 <= (column < 10_000 ? 6 : 4));
    if (isNumbered || column % 5 === 0) lines += `M${x} ${y}v${isNumbered ? -5 : -2.5}`;
    if (isNumbered) numbers += label(grouped(column), x, y - 12, { size: 10, anchor: 'middle', muted: true });
  }
  return rule(lines, '.6') + numbers;
}

/** Follows a row from block to block, and gives the position of the last residue in each, if it has one. */
function positionCounter(row: AlignedSequence, firstColumn: number): (piece: string) => number | undefined {
  const countIn = (text: string): number => text.replace(/[-.~=!/\\]+/g, '').length * (row.positionsPerResidue ?? 1);
  let passed = countIn(row.residues.slice(0, firstColumn - 1));
  return (piece) => {
    const count = countIn(piece);
    passed += count;
    return count === 0 ? undefined : row.strand > 0 ? row.start + passed - 1 : row.end - passed + 1;
  };
}

/** An alignment as SVG, wrapped into blocks: a ruler, residues in colour, each row's position, the consensus and how well it is kept. */
export function alignmentPlot(alignment: Alignment, options: AlignmentPlotOptions = {}): string {
  alignment = toAlignment(alignment);
  const { alphabet, columnCount } = alignment;
  const { start, end } = rangeWithin(columnCount, options.range);
  const sheet = new Sheet(options);
  const rows = alignment.rows.slice(0, MOST_ROWS);
  const names = rows.map(({ displayName }) => fitText(displayName, sheet.width / 4.5));
  const nameWidth = names.reduce((widest, name) => Math.max(widest, textWidth(name)), 64);
  const numberWidth = rows.reduce((widest, row) => Math.max(widest, textWidth(grouped(row.end), 10)), 0);
  const left = Math.ceil(sheet.left + nameWidth + 10);
  const fitting = Math.floor((sheet.right - left - numberWidth - 6) / CELL_WIDTH);
  const perBlock = Math.max(5, fitting - (fitting % 5));
  const last = Math.min(end, start - 1 + perBlock * Math.ceil(MOST_CELLS / (rows.length + 2) / perBlock));
  const consensus = last < start ? '' : alignment.selectColumns([[start, last]]).consensus();
  const counters = rows.map((row) => positionCounter(row, start));

  const extent = options.range ? `columns ${span(start, end)} of ${grouped(columnCount)}` : plural(columnCount, 'column');
  const size = `${plural(alignment.rows.length, 'sequence')} · ${extent}`;
  sheet.heading(alignment.id || 'Alignment', [size]);
  for (let first = start; first <= last; first += perBlock) {
    const count = Math.min(perBlock, last - first + 1);
    const pieces = alignment.rows.map(({ residues }) => residues.slice(first - 1, first - 1 + count));
    const agreed = consensus.slice(first - start, first - start + count);
    sheet.add(drawRuler(first, count, left, sheet.y + 16));
    sheet.y += 18;
    sheet.add(drawResidues(pieces.slice(0, MOST_ROWS), alphabet, left, sheet.y));
    names.forEach((name, index) => {
      const [position, y] = [counters[index]!(pieces[index]!), sheet.y + CELL_HEIGHT / 2];
      const number = position === undefined ? '' : grouped(position);
      sheet.add(label(name, sheet.left, y) + label(number, left + count * CELL_WIDTH + 6, y, { size: 10, muted: true }));
      sheet.y += CELL_HEIGHT;
    });
    sheet.add(label('consensus', sheet.left, sheet.y + 5 + CELL_HEIGHT / 2, { muted: true }));
    sheet.add(drawResidues([agreed], alphabet, left, sheet.y + 5, { 'font-weight': 'bold' }));
    sheet.y += 8 + CELL_HEIGHT + BAR_HEIGHT;
    sheet.add(
      label('agreement', sheet.left, sheet.y - 8, { muted: true }) + drawAgreement(pieces, agreed, left, sheet.y, BAR_HEIGHT),
    );
    sheet.y += 14;
  }
  if (alphabet === 'protein') sheet.legend(residueGroups(alphabet));
  sheet.note(rows.length < alignment.rows.length && `Only the first ${MOST_ROWS} rows are drawn. The consensus counts them all.`);
  sheet.note(last < end && `Only columns ${span(start, last)} are drawn. Choose a range to see others.`);
  return sheet.finish(`Alignment of ${size}`);
}
