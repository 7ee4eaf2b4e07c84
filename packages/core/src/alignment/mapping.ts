import { SeqError } from '../error.js';
import { countLeading } from '../lists.js';
import type { Location } from '../location/location.js';
import { checkRange } from '../model/sequence.js';
import type { ResidueRange } from './range.js';
import type { Row } from './row-fields.js';
import { countResidues, isResidue } from './symbols.js';

const indexes = /* @__PURE__ */ new WeakMap<Row, Uint32Array>();

/** The column of each residue, found once for a row. */
function residueColumns(row: Row): Uint32Array {
  let columns = indexes.get(row);
  if (columns) return columns;
  const { residues } = row;
  indexes.set(row, (columns = new Uint32Array(countResidues(residues))));
  for (let at = 0, found = 0; at < residues.length; at++) if (isResidue(residues.charCodeAt(at))) columns[found++] = at + 1;
  return columns;
}

/** Where `count` residues lie that come after the row's first `skipped`. On the minus strand a row counts down from its end. */
export function rangeOfResidues(row: Row, skipped: number, count: number): ResidueRange {
  const size = row.positionsPerResidue ?? 1;
  const start = row.strand === 1 ? row.start + skipped * size : row.end - (skipped + count) * size + 1;
  if (start < 1) throw new SeqError('out-of-range', 'the row has more residues than its range allows', { record: row.name });
  return { start, end: start + count * size - 1 };
}

export function columnOf(row: Row, position: number): number {
  const distance = row.strand === 1 ? position - row.start : row.end - position;
  const column = Number.isInteger(position) && residueColumns(row)[Math.floor(distance / (row.positionsPerResidue ?? 1))];
  if (column) return column;
  throw new SeqError('out-of-range', `the row holds no residue ${position}`, { record: row.name });
}

export function locationAt(row: Row, column: number): Location | undefined {
  checkRange(row, column, column);
  const columns = residueColumns(row);
  const reached = countLeading(columns, (one) => one <= column);
  if (reached === 0) return undefined;
  const { start, end } = rangeOfResidues(row, reached - 1, 1);
  if (columns[reached - 1] === column) return start === end ? { kind: 'point', position: start } : { kind: 'range', start, end };
  const left = row.strand === 1 ? end : start - 1;
  return left > 0 ? { kind: 'between', left, right: left + 1 } : undefined;
}
