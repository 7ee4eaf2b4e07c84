import { rangeOfResidues } from './mapping.js';
import { cut, cutMarkup, type Runs } from './markup.js';
import type { Row, RowFields } from './row-fields.js';
import { countResidues } from './symbols.js';

/** The changes that leave a row only some of its columns, and a range that is true of what is left. */
export function cutRow(row: Row, runs: Runs): Partial<RowFields> {
  const parts = { residues: cut(row.residues, runs), columnAnnotations: cutMarkup(row.columnAnnotations, runs) };
  const count = countResidues(parts.residues);
  if (count === row.residueCount) return parts;
  const holding = runs.filter(([start, end]) => countResidues(row.residues, start - 1, end) > 0);
  const from = ((holding[0] ?? runs[0])?.[0] ?? 1) - 1;
  if (countResidues(row.residues, from, holding.at(-1)?.[1] ?? from) === count) {
    const range = rangeOfResidues(row, countResidues(row.residues, 0, from), count);
    return { ...parts, ...range, layout: { ...row.layout, showsRange: true } };
  }
  // With residues gone from its middle, it is no longer a stretch of its sequence. The old range keeps its id distinct.
  const id = row.displayName === row.id ? row.id : `${row.id}_${row.name.slice(row.id.length + 1)}`;
  return { ...parts, id, start: 1, strand: 1, positionsPerResidue: 1, sourceLength: undefined, layout: undefined };
}
