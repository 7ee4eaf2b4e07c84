/** The three-letter code of each amino acid, ambiguity code and stop. */
export const THREE_LETTER_CODES: Readonly<Record<string, string>> = {
  A: 'Ala',
  C: 'Cys',
  D: 'Asp',
  E: 'Glu',
  F: 'Phe',
  G: 'Gly',
  H: 'His',
  I: 'Ile',
  J: 'Xle',
  K: 'Lys',
  L: 'Leu',
  M: 'Met',
  N: 'Asn',
  O: 'Pyl',
  P: 'Pro',
  Q: 'Gln',
  R: 'Arg',
  S: 'Ser',
  T: 'Thr',
  U: 'Sec',
  V: 'Val',
  W: 'Trp',
  Y: 'Tyr',
  B: 'Asx',
  Z: 'Glx',
  X: 'Xaa',
  '*': 'Ter',
};

let letters: Map<string, string> | undefined;

/** The letter for a three-letter code in any case, if there is one. */
export function oneLetterCode(code: string): string | undefined {
  letters ??= new Map(Object.entries(THREE_LETTER_CODES).map(([letter, name]) => [name.toLowerCase(), letter]));
  return letters.get(code.toLowerCase());
}
