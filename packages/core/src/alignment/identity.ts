import { encodeText } from '../text/bytes.js';
import { eachColumn, foldingTable } from './columns.js';
import type { Row } from './row-fields.js';

/** `?` says that a residue is missing, so it is compared with nothing. */
const MISSING = 63;

const percent = (same: number, compared: number): number => (compared === 0 ? 0 : (100 * same) / compared);

export function percentIdentity(rows: readonly Row[]): number {
  const pairs = (count: number): number => (count * (count - 1)) / 2;
  let [same, compared] = [0, 0];
  eachColumn(rows, ({ codes, counts, total }) => {
    for (const code of codes) if (code !== MISSING) same += pairs(counts[code]!);
    compared += pairs(total - counts[MISSING]!);
  });
  return percent(same, compared);
}

export function* identityMatrix(rows: readonly Row[]): Generator<number[]> {
  const table = foldingTable().fill(0, MISSING, MISSING + 1);
  const folded = rows.map(({ residues }) => encodeText(residues).map((code) => table[code]!));
  for (const a of folded) {
    yield folded.map((b) => {
      let same = 0;
      let compared = 0;
      for (let at = 0; at < a.length; at++) {
        if (a[at] === 0 || b[at] === 0) continue;
        compared++;
        if (a[at] === b[at]) same++;
      }
      return percent(same, compared);
    });
  }
}
