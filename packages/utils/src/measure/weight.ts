import { SeqError, type SequenceLike } from '@seq/core';
import { baseMasks, quote, requireNucleotides, reverseComplementResidues } from '@seq/core/toolkit';
import { toSequence } from '../record.js';
import { composition } from './composition.js';

/** Options for `molecularWeight`. */
export interface WeightOptions {
  /** Add the complementary strand. */
  readonly doubleStranded?: boolean;
}

const ATOMS: Readonly<Record<string, number>> = {
  C: 12.0107,
  H: 1.00794,
  N: 14.0067,
  O: 15.9994,
  P: 30.973762,
  S: 32.065,
  Se: 78.96,
};

// Each residue as it stands in a chain, which is its free form less one water.
const AMINO_ACIDS: Readonly<Record<string, string>> = {
  A: 'C3H5NO',
  C: 'C3H5NOS',
  D: 'C4H5NO3',
  E: 'C5H7NO3',
  F: 'C9H9NO',
  G: 'C2H3NO',
  H: 'C6H7N3O',
  I: 'C6H11NO',
  K: 'C6H12N2O',
  L: 'C6H11NO',
  M: 'C5H9NOS',
  N: 'C4H6N2O2',
  O: 'C12H19N3O2',
  P: 'C5H7NO',
  Q: 'C5H8N2O2',
  R: 'C6H12N4O',
  S: 'C3H5NO2',
  T: 'C4H7NO2',
  U: 'C3H5NOSe',
  V: 'C5H9NO',
  W: 'C11H10N2O',
  Y: 'C9H9NO2',
};
const AMBIGUOUS: Readonly<Record<string, string>> = { B: 'DN', Z: 'EQ', J: 'IL', X: 'ACDEFGHIKLMNPQRSTVWY' };

// In the order of a base's mask bits: T or U, C, A, G.
const DEOXYRIBONUCLEOTIDES = ['C10H13N2O7P', 'C9H12N3O6P', 'C10H12N5O5P', 'C10H12N5O6P'];
const RIBONUCLEOTIDES = ['C9H11N2O8P', 'C9H12N3O7P', 'C10H12N5O6P', 'C10H12N5O7P'];

function massOf(formula: string): number {
  return [...formula.matchAll(/([A-Z]e?)(\d*)/g)].reduce((sum, [, atom, count]) => sum + ATOMS[atom!]! * Number(count || 1), 0);
}

/** What a letter may stand for. */
function formulasOf(letter: string, alphabet: string): string[] {
  if (alphabet === 'protein') return [...(AMBIGUOUS[letter] ?? letter)].flatMap((one) => AMINO_ACIDS[one] ?? []);
  return (alphabet === 'rna' ? RIBONUCLEOTIDES : DEOXYRIBONUCLEOTIDES).filter(
    (_, bit) => baseMasks()[letter.charCodeAt(0)]! & (1 << bit),
  );
}

/**
 * The average mass in daltons. A linear nucleic acid has a 5' phosphate. An ambiguous letter weighs the mean of what it
 * stands for, and gaps and stops weigh nothing.
 */
export function molecularWeight(sequence: SequenceLike, { doubleStranded }: WeightOptions = {}): number {
  const subject = toSequence(sequence);
  const { id, alphabet, circular } = subject;
  if (doubleStranded) requireNucleotides(subject, 'add a second strand to');
  const counts = Object.entries(composition(subject)).filter(([letter]) => !'-.~=*'.includes(letter));
  let mass = 0;
  for (const [letter, count] of counts) {
    if (alphabet === 'unknown')
      throw new SeqError('wrong-alphabet', 'cannot weigh a sequence whose alphabet is unknown', { record: id });
    for (const one of doubleStranded ? [letter, reverseComplementResidues(letter, alphabet)] : [letter]) {
      const formulas = formulasOf(one, alphabet);
      if (formulas.length === 0)
        throw new SeqError('invalid-residue', `${quote(letter)} has no weight in ${alphabet}`, { record: id });
      mass += (count * formulas.reduce((sum, formula) => sum + massOf(formula), 0)) / formulas.length;
    }
  }
  return mass > 0 && !circular ? mass + (doubleStranded ? 2 : 1) * massOf('H2O') : mass;
}
