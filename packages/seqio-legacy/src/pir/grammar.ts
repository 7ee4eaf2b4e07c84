import type { Alphabet } from '@seq/core';

/** The alphabet of each sequence type. `XX` and `N1` (other functional RNA, though also used for any nucleic acid) leave it open. */
export const TYPES: Readonly<Record<string, Alphabet | undefined>> = {
  P1: 'protein',
  F1: 'protein',
  D1: 'dna',
  DL: 'dna',
  DC: 'dna',
  RL: 'rna',
  RC: 'rna',
  N3: 'rna',
  N1: undefined,
  XX: undefined,
};

/** The key in `annotations.other` for a type that says more than alphabet and topology do: a fragment, a tRNA. */
export const TYPE_KEY = 'pir-type';
export const TELLING_TYPES: readonly string[] = ['F1', 'N1', 'N3'];

/** The type in a line such as `>P1;CCHU`, if it is one. */
export function typeOf(line: string): string | undefined {
  const type = line.slice(1, 3).toUpperCase();
  return line[0] === '>' && line[3] === ';' && Object.hasOwn(TYPES, type) ? type : undefined;
}

/** Whether a line is annotation, such as `C;Species: …`. */
export const isTagged = (line: string): boolean => /^[A-Z];/.test(line);

/** In a protein, a lone dot marks doubt about the residue before it. Beside other gaps, or in runs, dots are gaps. */
export const dotsArePunctuation = (residues: string, alphabet: Alphabet | undefined): boolean =>
  alphabet === 'protein' && !/[-~]|\.\./.test(residues);
