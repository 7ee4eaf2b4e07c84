// The columns of one BED line. BED counts from 0 and leaves out the end; these fields count from 1 and include it.
import { SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export interface BedLine extends Stretch {
  /** How many of its columns are BED's own. */
  readonly columnCount: number;
  readonly name?: string;
  readonly score?: string;
  readonly strandMark: string;
  /** Empty if its `end` is before its `start`. */
  readonly thick?: Stretch;
  readonly color?: string;
  /** In rising order. */
  readonly blocks: readonly Stretch[];
  /** The further columns of narrowPeak and the like. */
  readonly extras: readonly string[];
}

const WHOLE = /^\d{1,15}$/;
const LIST = /^[\d,]+$/;

/** A line that has no tabs is split at spaces, as the specification allows. */
export const columnsOf = (text: string): string[] =>
  text.includes('\t')
    ? text
        .trimEnd()
        .split('\t')
        .map((column) => column.trim())
    : text.trim().split(/ +/);

export const isHeaderLine = (text: string): boolean => /^(#|(track|browser)( |$)|track\t\w+=)/.test(text);

/** How many columns have the meaning that BED gives them. Many programs put their own after the first few. */
function countOwn(columns: readonly string[]): number {
  const [, start, end, , , strand = '', thickStart = '', thickEnd = '', color = '', count = '', sizes = '', starts = ''] =
    columns;
  if (!/^[-+.?]$/.test(strand)) return Math.min(columns.length, 5);
  if (!WHOLE.test(thickStart)) return 6;
  if (columns.length === 7) return 7;
  if (!WHOLE.test(thickEnd)) return 6;
  if (WHOLE.test(count) && (LIST.test(sizes) || LIST.test(starts))) return 12;
  const isThick = thickStart === thickEnd || (+start! <= +thickStart && +thickStart <= +thickEnd && +thickEnd <= +end!);
  return !isThick ? 6 : /^(\.|#?\w+|\d+,\d+,\d+)$/.test(color) ? 9 : 8;
}

function readBlocks(columns: readonly string[], { start, end }: Stretch, line: number): Stretch[] {
  const [count, sizeList = '', offsetList = ''] = columns.slice(9);
  const [sizes, offsets] = [sizeList, offsetList].map((list) => list.replace(/,$/, '').split(',')) as [string[], string[]];
  const fail = (expected: string): never => {
    const found = `${quote(sizeList)} and ${quote(offsetList)}`;
    throw new SeqError('syntax', `expected ${expected} in columns 11 and 12, found ${found}`, { line });
  };
  if ([sizes, offsets].some((list) => list.length !== Number(count) || !list.every((item) => WHOLE.test(item))))
    fail(`the sizes and starts of ${count} blocks`);
  const blocks = offsets.map((offset, at) => ({
    start: start + Number(offset),
    end: start + Number(offset) + Number(sizes[at]) - 1,
  }));
  const isRising = blocks.every((block, at) => at === 0 || block.start >= blocks[at - 1]!.start);
  if (!isRising || blocks[0]!.start !== start || blocks.at(-1)!.end !== end || blocks.some((block) => block.end > end))
    fail("blocks that rise from the line's start to its end");
  return blocks;
}

const stated = (value: string | undefined, ...blanks: string[]): string | undefined =>
  value && value !== '.' && !blanks.includes(value) ? value : undefined;

/** Reads a line. Throws for one that breaks the format. */
export function readBedLine(text: string, line: number): BedLine {
  const columns = columnsOf(text);
  if (columns.length < 3) throw new SeqError('syntax', `expected at least 3 columns, found ${columns.length}`, { line });
  const position = (index: number, least: number): number => {
    if (WHOLE.test(columns[index]!) && Number(columns[index]) >= least) return Number(columns[index]);
    const reason = `expected a position from ${least} up in column ${index + 1}, found ${quote(columns[index]!)}`;
    throw new SeqError('syntax', reason, { line });
  };
  const start = position(1, 0) + 1;
  const end = position(2, start - 1);
  const columnCount = countOwn(columns);
  const [, , , name, score, strandMark = '.', thickStart, thickEnd = end, color] = columns.slice(0, columnCount);
  return {
    start,
    end,
    columnCount,
    name: stated(name),
    score: stated(score, '0'),
    strandMark,
    thick: thickStart === undefined ? undefined : { start: Number(thickStart) + 1, end: Number(thickEnd) },
    color: stated(color, '0'),
    blocks: columnCount === 12 ? readBlocks(columns, { start, end }, line) : [{ start, end }],
    extras: columns.slice(columnCount),
  };
}
