import { SeqError } from '../error.js';
import type { Alphabet } from '../model/alphabet.js';
import { requireNucleotides } from '../model/complement.js';
import { decodeAscii } from '../text/bytes.js';
import { type Column, eachColumn } from './columns.js';

/** Options for `Alignment.consensus`. */
export interface ConsensusOptions {
  /** The percentage of all rows that must have a residue for it to count. 0 by default. */
  readonly threshold?: number;
  /** Give the IUPAC code for all the bases that count, and not the commonest one. */
  readonly iupac?: boolean;
}

/** What these summaries need of an alignment. */
interface Grid {
  readonly alphabet: Alphabet;
  readonly columnCount: number;
  readonly rows: readonly { readonly residues: string }[];
}

/** The index of each code has a bit for each of A, C, G and T. */
const IUPAC = '-ACMGRSVTWYHKDBN';

// The groups of amino acids that Clustal marks with ":" and with ".".
const STRONG = ['STA', 'NEQK', 'NHQK', 'NDEQ', 'QHRK', 'MILV', 'MILF', 'HY', 'FYW'];
const WEAK = ['CSA', 'ATV', 'SAG', 'STNK', 'STPA', 'SGND', 'SNDEQK', 'NDEQHK', 'NEQHRK', 'FVLIM', 'HFY'];

export function checkPercentage(value: number, what: string): void {
  if (!(value >= 0 && value <= 100)) throw new SeqError('invalid-argument', `expected ${what} from 0 to 100, found ${value}`);
}

function markColumns({ rows, columnCount }: Grid, markOf: (column: Column) => string): string {
  const marks = new Uint8Array(columnCount);
  let at = 0;
  eachColumn(rows, (column) => void (marks[at++] = markOf(column).charCodeAt(0)));
  return decodeAscii(marks);
}

export function consensus(alignment: Grid, { threshold = 0, iupac = false }: ConsensusOptions = {}): string {
  const { alphabet, rows } = alignment;
  checkPercentage(threshold, 'a threshold');
  if (iupac) requireNucleotides(alignment, 'give base codes for');
  const doubt = alphabet === 'protein' ? 'X' : alphabet === 'unknown' ? '?' : 'N';
  const usesU = iupac && alphabet === 'rna' && !rows.some(({ residues }) => /t/i.test(residues));
  const codesOfBases = usesU ? IUPAC.replace('T', 'U') : IUPAC;
  return markColumns(alignment, ({ codes, counts, total }) => {
    if (total === 0) return '-';
    let [best, bases] = [0, 0];
    for (const code of codes) {
      if (code === 63 || 100 * counts[code]! < threshold * rows.length) continue;
      if (!best || counts[code]! > counts[best]! || (counts[code] === counts[best] && code < best)) best = code;
      if (iupac) bases |= IUPAC.indexOf(code === 85 ? 'T' : String.fromCharCode(code)) & 15;
    }
    return !best ? doubt : iupac ? codesOfBases[bases]! : String.fromCharCode(best);
  });
}

export function conservationLine(alignment: Grid): string {
  const { alphabet, rows } = alignment;
  return markColumns(alignment, ({ codes, counts, total }) => {
    if (total < rows.length || counts[63]) return ' ';
    if (codes.length === 1) return '*';
    const holdsAll = (group: string): boolean => codes.every((code) => group.includes(String.fromCharCode(code)));
    return alphabet !== 'protein' ? ' ' : STRONG.some(holdsAll) ? ':' : WEAK.some(holdsAll) ? '.' : ' ';
  });
}
