import type { Alphabet } from '@seq/core';

export interface ResidueGroup {
  readonly name: string;
  readonly letters: string;
  readonly colour: string;
}

// Tints of Okabe and Ito's colours, light enough for black letters. Bases keep the hues of a chromatogram, with yellow for black.
const BASES: readonly ResidueGroup[] = [
  { name: 'A', letters: 'A', colour: '#72cfb2' },
  { name: 'C', letters: 'C', colour: '#8cc4f5' },
  { name: 'G', letters: 'G', colour: '#f7ee8a' },
  { name: 'T, U', letters: 'TU', colour: '#f0955c' },
];

const AMINO_ACIDS: readonly ResidueGroup[] = [
  { name: 'hydrophobic', letters: 'AILMV', colour: '#b5dcf7' },
  { name: 'aromatic', letters: 'FWY', colour: '#66a8e6' },
  { name: 'positive', letters: 'KRH', colour: '#f0955c' },
  { name: 'negative', letters: 'DE', colour: '#dea3c6' },
  { name: 'polar', letters: 'STNQ', colour: '#8fdac2' },
  { name: 'cysteine', letters: 'C', colour: '#f7e63e' },
  { name: 'glycine, proline', letters: 'GP', colour: '#f5e3b8' },
];

export const residueGroups = (alphabet: Alphabet): readonly ResidueGroup[] =>
  alphabet === 'protein' ? AMINO_ACIDS : alphabet === 'unknown' ? [] : BASES;

/** The background, as `#rrggbb`, on which `alignmentPlot` sets a residue in black. Gaps and ambiguous residues have none. */
export function residueColor(residue: string, alphabet: Alphabet): string | undefined {
  const letter = residue.toUpperCase();
  return letter.length === 1 ? residueGroups(alphabet).find(({ letters }) => letters.includes(letter))?.colour : undefined;
}
