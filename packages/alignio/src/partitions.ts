import { type Alignment, type CharacterSet, type ColumnRange, type DataTypeRange, SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { spellRange } from './nexus/columns.js';
import { setCommands } from './nexus/sets.js';
import { typesOf } from './writing/column-types.js';
import { SafeNames } from './writing/safe-names.js';

/** Options for `stringifyPartitions`. */
export interface PartitionOptions {
  /** `raxml` (the default), which IQ-TREE reads too, or `nexus` for a SETS block. */
  readonly format?: 'raxml' | 'nexus';
}

function* columnsOf(ranges: readonly ColumnRange[]): Generator<number> {
  for (const [start, end, step = 1] of ranges) for (let column = start; column <= end; column += step) yield column;
}

/** The sets in their order, passing over each that overlaps one already taken. */
function chooseSets({ characterSets, columnCount }: Alignment): CharacterSet[] {
  if (characterSets.length === 0) throw new SeqError('missing-data', 'the alignment has no character sets to make partitions of');
  const isTaken = new Uint8Array(columnCount + 1);
  const chosen = characterSets.filter(({ columns }) => {
    for (const column of columnsOf(columns)) if (isTaken[column]) return false;
    for (const column of columnsOf(columns)) isTaken[column] = 1;
    return true;
  });
  const free = isTaken.indexOf(0, 1);
  if (free < 0) return chosen;
  const reason = `expected character sets that hold each column once, but those that do not overlap leave out column ${free}`;
  throw new SeqError('missing-data', reason);
}

/** RAxML wants a model for each partition. LG is the usual first choice for proteins. */
function modelOf(type: DataTypeRange['type'], { rows }: Alignment, columns: readonly ColumnRange[]): string {
  if (type !== 'standard') return { dna: 'DNA', rna: 'DNA', protein: 'LG', restriction: 'BIN' }[type];
  for (const column of columnsOf(columns))
    if (rows.some(({ residues }) => /[2-9A-Z]/i.test(residues[column - 1]!))) return 'MULTI';
  return 'BIN';
}

/** A partition has one type of data, so a set with several is split. */
function splitByType(
  { name, columns }: CharacterSet,
  types: readonly DataTypeRange[],
): (CharacterSet & Pick<DataTypeRange, 'type'>)[] {
  const byType = new Map<DataTypeRange['type'], ColumnRange[]>();
  for (const [start, end, step = 1] of columns) {
    for (const stretch of types) {
      const first = start + step * Math.ceil(Math.max(0, stretch.start - start) / step);
      const last = Math.min(end, stretch.end);
      if (first > last) continue;
      if (!byType.has(stretch.type)) byType.set(stretch.type, []);
      byType.get(stretch.type)!.push([first, last, step]);
    }
  }
  return Array.from(byType, ([type, ranges]) => ({ name: byType.size > 1 ? `${name}_${type}` : name, type, columns: ranges }));
}

/**
 * The text of a partition file for RAxML or IQ-TREE, made from the alignment's character sets. A set that overlaps an earlier one
 * is passed over, and the others must hold every column.
 */
export function stringifyPartitions(alignment: Alignment, { format = 'raxml' }: PartitionOptions = {}): string {
  if (format !== 'raxml' && format !== 'nexus')
    throw new SeqError('invalid-argument', `expected the format raxml or nexus, found ${quote(String(format))}`);
  const sets = chooseSets(alignment).flatMap((set) => splitByType(set, typesOf(alignment)));
  const names = new SafeNames().rename(sets.map(({ name }) => name));
  const parts = sets.map((set, index) => ({ ...set, name: names[index]! }));
  if (format === 'nexus') return `#NEXUS\n${setCommands(parts, 'sets')}`;
  const lines = parts.map(
    ({ name, type, columns }) => `${modelOf(type, alignment, columns)}, ${name} = ${columns.map(spellRange).join(', ')}\n`,
  );
  return lines.join('');
}
