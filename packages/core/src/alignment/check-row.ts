import { quote, report, SeqError, type WarningOptions } from '../error.js';
import { checkAlphabet } from '../model/alphabet.js';
import { checkMarkup } from './markup.js';
import type { Row, RowFields } from './row-fields.js';
import { findInvalidSymbol } from './symbols.js';

/** What must hold before a row's coordinates can be derived. */
export function checkRowFields({ id, residues, alphabet, strand, positionsPerResidue, columnAnnotations }: RowFields): void {
  const refuse = (what: string): SeqError => new SeqError('invalid-argument', `expected ${what}`, { record: id });
  if (typeof residues !== 'string') throw refuse('residues as a string');
  if (strand !== undefined && strand !== 1 && strand !== -1) throw refuse('the strand 1 or -1');
  if (![undefined, 1, 3].includes(positionsPerResidue)) throw refuse('1 or 3 positions for each residue');
  if (alphabet !== undefined) checkAlphabet(alphabet);
  const at = findInvalidSymbol(residues);
  if (at >= 0) {
    const reason = `expected a residue or a gap in column ${at + 1}, found ${quote(residues[at]!)}`;
    throw new SeqError('invalid-residue', reason, { record: id });
  }
  checkMarkup(columnAnnotations ?? [], residues.length, id);
}

export function checkCoordinates(row: Row, options: WarningOptions): void {
  const { id, start, end, residueCount, positionsPerResidue = 1 } = row;
  if (!Number.isSafeInteger(start) || !Number.isSafeInteger(end) || start < 1 || end < start - 1) {
    const reason = `expected a start of 1 or more and an end that is not before it, found ${start}..${end}`;
    throw new SeqError('out-of-range', reason, { record: id });
  }
  if (end - start + 1 === residueCount * positionsPerResidue) return;
  const reason = `the range ${start}-${end} does not fit the row's ${residueCount} residues; it is kept as given`;
  report(new SeqError('length-mismatch', reason, { record: id }), options);
}
