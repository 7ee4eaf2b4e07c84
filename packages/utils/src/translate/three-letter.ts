import { SeqError, type SequenceLike } from '@seq/core';
import { oneLetterCode, quote, requireResidues, THREE_LETTER_CODES } from '@seq/core/toolkit';
import { toSequence } from '../record.js';

/** An amino acid's two codes. */
export interface AminoAcid {
  readonly letter: string;
  readonly code: string;
}

/** Options for `toThreeLetter`. */
export interface ToThreeLetterOptions {
  /** A character to write as `Ter`, as well as `*`. */
  readonly terminator?: string;
  /** What to put between the codes. Nothing by default. */
  readonly separator?: string;
}

/** Options for `fromThreeLetter`. */
export interface FromThreeLetterOptions {
  /** The character for `Ter`. `*` by default. */
  readonly terminator?: string;
  /** The character for `Xaa`, and for any code that is not known. `X` by default. */
  readonly unknown?: string;
}

function checkCharacter(name: string, value: string): void {
  if (value.length !== 1) throw new SeqError('invalid-argument', `expected one character as ${name}, found ${quote(value)}`);
}

/** Every valid code: the amino acids and J by letter, and then B, Z, X and the stop. */
export function aminoAcids(): AminoAcid[] {
  return Object.entries(THREE_LETTER_CODES).map(([letter, code]) => ({ letter, code }));
}

/** A protein in three-letter codes, such as `MetGlyTer`. A character that has none is `Xaa`. A string is taken to be a protein. */
export function toThreeLetter(
  protein: SequenceLike | string,
  { terminator = '*', separator = '' }: ToThreeLetterOptions = {},
): string {
  const sequence = toSequence(typeof protein === 'string' ? { residues: protein, alphabet: 'protein' } : protein);
  const { id, alphabet, residues } = sequence;
  if (alphabet === 'dna' || alphabet === 'rna')
    throw new SeqError('wrong-alphabet', `expected a protein, found ${alphabet}`, { record: id });
  requireResidues(sequence);
  checkCharacter('the terminator', terminator);
  const stop = terminator.toUpperCase();
  return Array.from(residues.toUpperCase(), (letter) => (letter === stop ? 'Ter' : (THREE_LETTER_CODES[letter] ?? 'Xaa'))).join(
    separator,
  );
}

/** The letters for three-letter codes in any case. White space, hyphens and commas between the codes are skipped. */
export function fromThreeLetter(text: string, { terminator = '*', unknown = 'X' }: FromThreeLetterOptions = {}): string {
  checkCharacter('the terminator', terminator);
  checkCharacter('the unknown', unknown);
  const letters: string[] = [];
  for (const [code] of text.matchAll(/[^\s,-]{1,3}/g)) {
    if (code.length < 3)
      throw new SeqError('invalid-residue', `expected three letters for residue ${letters.length + 1}, found ${quote(code)}`);
    const letter = oneLetterCode(code) ?? 'X';
    letters.push(letter === '*' ? terminator : letter === 'X' ? unknown : letter);
  }
  return letters.join('');
}
