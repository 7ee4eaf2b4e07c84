import { isResidue } from './symbols.js';

/** The residues of one column, in upper case. It is good only during the visit. */
export interface Column {
  /** The distinct residues, as character codes, in no set order. */
  readonly codes: readonly number[];
  /** How often each occurs, by character code. */
  readonly counts: Uint32Array;
  /** How many rows have a residue here. */
  readonly total: number;
}

// Rows are read a short stretch at a time, so that neither a long nor a deep alignment leaves the processor's cache.
const BLOCK_CELLS = 1_048_576;

/** For each character its upper-case form, or 0 if it is no residue. */
export function foldingTable(): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => (!isResidue(code) ? 0 : code >= 97 && code <= 122 ? code - 32 : code));
}

let folding: Uint8Array | undefined;

/** Visits each column in turn. */
export function eachColumn(rows: readonly { readonly residues: string }[], visit: (column: Column) => void): void {
  const table = (folding ??= foldingTable());
  const [depth, width] = [rows.length, rows[0]?.residues.length ?? 0];
  const step = Math.min(width, Math.max(32, Math.floor(BLOCK_CELLS / depth)));
  const cells = new Uint8Array(step * depth);
  const column = { codes: [] as number[], counts: new Uint32Array(128), total: 0 };
  const { codes, counts } = column;
  for (let first = 0; first < width; first += step) {
    const size = Math.min(step, width - first);
    rows.forEach(({ residues }, row) => {
      for (let at = 0; at < size; at++) cells[at * depth + row] = table[residues.charCodeAt(first + at)]!;
    });
    for (let start = 0; start < size * depth; start += depth) {
      for (let at = start; at < start + depth; at++) if (counts[cells[at]!]!++ === 0 && cells[at]) codes.push(cells[at]!);
      column.total = depth - counts[0]!;
      visit(column);
      counts[0] = 0;
      while (codes.length > 0) counts[codes.pop()!] = 0;
    }
  }
}
