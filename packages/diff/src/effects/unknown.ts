// A codon with an N in it is read as X. That is no amino acid of its own: it may be whatever the other side has.

/** Three unknown codons in a row are a gap in an assembly, whose length is only a guess. */
const GAP = 'XXX';
/** The letters that stand for one of two amino acids, with each of those. */
const EITHER = ['BD', 'BN', 'ZE', 'ZQ', 'JI', 'JL'];

/** Whether two residues may be the same. */
export const fits = (a: string, b: string): boolean =>
  a === b || a === 'X' || b === 'X' || EITHER.includes(a + b) || EITHER.includes(b + a);

/** Whether a protein has a residue that is not known exactly. */
export const hasUnknown = (protein: string): boolean => /[XBZJ]/.test(protein);

/** A protein in which an X in the place of the other's start or stop is taken for that. */
export function withEndsOf(protein: string, other: string): string {
  const started = protein.startsWith('X') && other.startsWith('M') ? `M${protein.slice(1)}` : protein;
  return started.endsWith('X') && other.endsWith('*') ? `${started.slice(0, -1)}*` : started;
}

/** Whether a gap lies in a stretch of a protein, or just beside it. */
export const hasGapAt = (protein: string, start: number, end: number = start): boolean =>
  protein.slice(Math.max(0, start - GAP.length), end + GAP.length + 1).includes(GAP);
