import { quote, SeqError } from '../error.js';
import type { Runs } from './markup.js';

/** The columns from `start` to `end`, or with a `step` of 3 every third of them. */
export type ColumnRange = readonly [start: number, end: number, step?: number];

/** Columns that have a name, such as a gene or its third codon positions. Sets may overlap. */
export interface CharacterSet {
  readonly name: string;
  readonly columns: readonly ColumnRange[];
}

/** A stretch of columns that hold one type of data. `standard` is for discrete characters, and `restriction` for 0 and 1. */
export interface DataTypeRange {
  readonly type: 'dna' | 'rna' | 'protein' | 'standard' | 'restriction';
  readonly start: number;
  readonly end: number;
}

const DATA_TYPES = ['dna', 'rna', 'protein', 'standard', 'restriction'];

export function checkColumnRange([start, end, step = 1]: ColumnRange, columnCount: number, what: string = 'the columns'): void {
  if (!(Number.isInteger(start) && Number.isInteger(end) && start >= 1 && start <= end && end <= columnCount))
    throw new SeqError('out-of-range', `${what} ${start}..${end} are not within 1..${columnCount}`);
  if (!(Number.isInteger(step) && step >= 1))
    throw new SeqError('invalid-argument', `expected a step of 1 or more, found ${step}`);
}

export function checkCharacterSets(sets: readonly CharacterSet[], columnCount: number): void {
  for (const { name, columns } of sets) {
    if (!name || columns.length === 0)
      throw new SeqError('invalid-argument', 'expected each character set to have a name and columns');
    for (const range of columns) checkColumnRange(range, columnCount, `in the character set ${quote(name)}, the columns`);
  }
}

export function checkDataTypes(types: readonly DataTypeRange[], columnCount: number): void {
  const follows = ({ type, start, end }: DataTypeRange, index: number): boolean =>
    DATA_TYPES.includes(type) && start === (types[index - 1]?.end ?? 0) + 1 && Number.isInteger(end) && end >= start;
  if (types.length === 0 || (types.every(follows) && types.at(-1)!.end === columnCount)) return;
  const reason = `expected data types (${DATA_TYPES.join(', ')}) that cover the columns 1..${columnCount} in order`;
  throw new SeqError('invalid-argument', reason);
}

/** The columns of the ranges as runs, each column once. */
export function runsOf(ranges: readonly ColumnRange[]): Runs {
  const plain: [number, number][] = [];
  for (const [start, end, step = 1] of ranges) {
    if (step === 1) plain.push([start, end]);
    else for (let column = start; column <= end; column += step) plain.push([column, column]);
  }
  const runs: [number, number][] = [];
  for (const [start, end] of plain.sort(([a], [b]) => a - b)) {
    const last = runs.at(-1);
    if (last && start <= last[1] + 1) last[1] = Math.max(last[1], end);
    else runs.push([start, end]);
  }
  return runs;
}

/** Rising columns as few ranges. A step is used only for three columns or more. */
function rangesOf(columns: readonly number[]): ColumnRange[] {
  const ranges: ColumnRange[] = [];
  for (let first = 0, last; first < columns.length; first = last + 1) {
    const step = columns[first + 1]! - columns[first]!;
    for (last = first; columns[last + 1]! - columns[last]! === step;) last++;
    if (step > 1 && last === first + 1) last = first;
    ranges.push(step > 1 && last > first ? [columns[first]!, columns[last]!, step] : [columns[first]!, columns[last]!]);
  }
  return ranges;
}

/** Where ranges of columns lie once only some columns are kept. */
export class ColumnMap {
  /** For each old column, how many of those up to it are kept. */
  private readonly counts: Uint32Array;

  constructor(kept: Runs, columnCount: number) {
    const counts = (this.counts = new Uint32Array(columnCount + 1));
    for (const [start, end] of kept) counts.fill(1, start, end + 1);
    for (let column = 1; column <= columnCount; column++) counts[column]! += counts[column - 1]!;
  }

  /** The sets, without those that have no column left. */
  moveSets(sets: readonly CharacterSet[]): CharacterSet[] {
    return sets
      .map(({ name, columns }) => ({ name, columns: columns.flatMap((range) => this.move(range)) }))
      .filter(({ columns }) => columns.length > 0);
  }

  moveTypes(types: readonly DataTypeRange[]): DataTypeRange[] {
    const moved: DataTypeRange[] = [];
    for (const { type, start, end } of types) {
      for (const [from, to] of this.move([start, end]))
        moved.push({ type, start: moved.at(-1)?.type === type ? moved.pop()!.start : from, end: to });
    }
    return moved;
  }

  private move([start, end, step = 1]: ColumnRange): ColumnRange[] {
    const { counts } = this;
    if (step === 1) return counts[end]! > counts[start - 1]! ? [[counts[start - 1]! + 1, counts[end]!]] : [];
    const columns: number[] = [];
    for (let column = start; column <= end; column += step)
      if (counts[column]! > counts[column - 1]!) columns.push(counts[column]!);
    return rangesOf(columns);
  }
}
