import { type Alphabet, type Place, SeqError } from '@seq/core';
import { findInvalidResidue, guessAlphabet, quote } from '@seq/core/toolkit';

/** The residues on a line, without its white space. */
export function residuesOn(line: string, place: Place): string {
  const residues = line.replace(/\s+/g, '');
  const at = findInvalidResidue(residues);
  if (at >= 0) throw new SeqError('invalid-residue', `expected a residue, found ${quote(residues[at]!)}`, place);
  return residues;
}

/** A read with many uncertain calls is still DNA. */
export const alphabetOfRead = (residues: string): Alphabet => (guessAlphabet(residues) === 'rna' ? 'rna' : 'dna');

/** Text in pieces of at most `size` characters. */
export function pieces(text: string, size: number): string[] {
  return Array.from({ length: Math.ceil(text.length / size) }, (_, index) => text.slice(index * size, (index + 1) * size));
}

export const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);
