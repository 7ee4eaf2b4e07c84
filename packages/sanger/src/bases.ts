import { reverseComplementResidues } from '@seq/core/toolkit';

export type Base = 'A' | 'C' | 'G' | 'T';

/** The ambiguity codes that stand for two bases. */
export const PAIRS: Readonly<Record<string, string>> = { M: 'AC', R: 'AG', W: 'AT', S: 'CG', Y: 'CT', K: 'GT' };

const CHOICES: Readonly<Record<string, string>> = { ...PAIRS, B: 'CGT', D: 'AGT', H: 'ACT', V: 'ACG', N: 'ACGT' };

/** Whether some bases are one reading of letters that may be ambiguity codes. */
export const allows = (letters: string, bases: string): boolean =>
  letters === bases ||
  (letters.length === bases.length && [...letters].every((letter, at) => (CHOICES[letter] ?? letter).includes(bases[at]!)));

/** Single bases are flipped far more often than anything longer. */
const COMPLEMENTS = new Map(Object.entries({ A: 'T', C: 'G', G: 'C', T: 'A', '': '' }));

export const isBase = (letter: string): letter is Base => letter === 'A' || letter === 'C' || letter === 'G' || letter === 'T';

/** Residues in upper case, with T for U. */
export const asDna = (residues: string): string => residues.toUpperCase().replaceAll('U', 'T');

/** Bases as they read on a strand. */
export const onStrand = (bases: string, strand: 1 | -1): string =>
  strand > 0 ? bases : (COMPLEMENTS.get(bases) ?? reverseComplementResidues(bases, 'dna'));

/** The ambiguity code for some different bases: N unless there are two. */
export function codeFor(bases: readonly string[]): string {
  const pair = bases.toSorted().join('');
  return Object.keys(PAIRS).find((code) => PAIRS[code] === pair) ?? 'N';
}
