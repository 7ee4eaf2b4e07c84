import { quote, SeqError } from '../error.js';

/** The kind of residues. `unknown` is for sequences that give nothing to go by, such as empty ones. */
export type Alphabet = 'dna' | 'rna' | 'protein' | 'unknown';

const NOT_A_RESIDUE = /[^A-Za-z*.?~=-]/;
const SAMPLE_SIZE = 2000;

const isAlphabet = (name: string): name is Alphabet =>
  name === 'dna' || name === 'protein' || name === 'rna' || name === 'unknown';

/** The alphabet with this name, in any letter case. Throws if there is none. */
export function checkAlphabet(name: string): Alphabet {
  if (isAlphabet(name)) return name;
  const lower = String(name).toLowerCase();
  if (isAlphabet(lower)) return lower;
  throw new SeqError('invalid-argument', `expected the alphabet dna, rna or protein, found ${quote(String(name))}`);
}

/** The index of the first character that is neither a letter nor one of `* - . ? ~ =`, or -1. */
export function findInvalidResidue(residues: string): number {
  return residues.search(NOT_A_RESIDUE);
}

/** Whether a byte is a letter or one of `* - . ? ~ =`. */
export function isResidueCode(code: number): boolean {
  return (
    ((code | 32) >= 97 && (code | 32) <= 122) ||
    code === 45 ||
    code === 42 ||
    code === 46 ||
    code === 63 ||
    code === 126 ||
    code === 61
  );
}

// For a to z: b a base, n N, i another IUPAC base, p only ever an amino acid, x unknown in either alphabet.
const LETTER_KINDS = 'bibippbippipinpppiibbiixip';

// A letter's bit in the set of those seen.
const B = 1 << 1;
const T = 1 << 19;
const U = 1 << 20;

/** Guesses the alphabet from the first 2,000 letters other than N and X. Gaps do not count. */
export function guessAlphabet(residues: string | Uint8Array): Alphabet {
  let bases = 0;
  let ambiguous = 0;
  let aminoAcids = 0;
  let unknownBases = 0;
  let seen = 0;
  for (let index = 0; index < residues.length && bases + ambiguous + aminoAcids < SAMPLE_SIZE; index++) {
    const letter = ((typeof residues === 'string' ? residues.charCodeAt(index) : residues[index]!) | 32) - 97;
    if (letter < 0 || letter > 25) continue;
    seen |= 1 << letter;
    const kind = LETTER_KINDS[letter];
    if (kind === 'b') bases++;
    else if (kind === 'i') ambiguous++;
    else if (kind === 'p') aminoAcids++;
    else if (kind === 'n') unknownBases++;
  }
  const informative = bases + ambiguous + aminoAcids;
  if (!informative) return unknownBases ? 'dna' : 'unknown';
  // B is a common base code and all but absent from real proteins.
  const nucleic = aminoAcids ? bases >= 0.9 * informative : bases + unknownBases >= ambiguous || seen & B;
  if (!nucleic) return 'protein';
  return (seen & (T | U)) === U ? 'rna' : 'dna';
}
