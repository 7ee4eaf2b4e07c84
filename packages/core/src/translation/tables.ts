import { SeqError } from '../error.js';

/** What each codon means. Codons are in capitals, spelled with T. */
export interface CodonTable {
  /** One letter, or `*`, for each of the 64 codons, in NCBI's order: TTT, TTC, TTA, TTG, TCT … GGG. */
  readonly aminoAcids: string;
  /** The codons that can begin a protein. */
  readonly starts: readonly string[];
  /** The codons that can end one. In codes 27, 28 and 31 they also stand for an amino acid inside a gene. */
  readonly stops: readonly string[];
}

const STANDARD = 'FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG';

// How each NCBI code differs from the standard one: a codon, then its amino acid,
// or ^ for a start other than ATG, or $ for a stop that also has an amino acid.
const CHANGES: Readonly<Record<number, string>> = {
  1: 'TTG^CTG^',
  2: 'TGAWATAMAGA*AGG*ATT^ATC^ATA^GTG^',
  3: 'TGAWATAMCTTTCTCTCTATCTGTATA^GTG^',
  4: 'TGAWTTA^TTG^CTG^ATT^ATC^ATA^GTG^',
  5: 'TGAWATAMAGASAGGSTTG^ATT^ATC^ATA^GTG^',
  6: 'TAAQTAGQ',
  9: 'TGAWAAANAGASAGGSGTG^',
  10: 'TGAC',
  11: 'TTG^CTG^ATT^ATC^ATA^GTG^',
  12: 'CTGSCTG^',
  13: 'TGAWATAMAGAGAGGGTTG^ATA^GTG^',
  14: 'TAAYTGAWAAANAGASAGGS',
  15: 'TAGQ',
  16: 'TAGL',
  21: 'TGAWATAMAAANAGASAGGSGTG^',
  22: 'TCA*TAGL',
  23: 'TTA*ATT^GTG^',
  24: 'TGAWAGASAGGKTTG^CTG^GTG^',
  25: 'TGAGTTG^GTG^',
  26: 'CTGACTG^',
  27: 'TAAQTAGQTGAWTGA$',
  28: 'TAAQTAGQTGAWTAA$TAG$TGA$',
  29: 'TAAYTAGY',
  30: 'TAAETAGE',
  31: 'TAAETAGETGAWTAA$TAG$',
  32: 'TAGWTTG^CTG^ATT^ATC^ATA^GTG^',
  33: 'TAAYTGAWAGASAGGKTTG^CTG^GTG^',
};

/** The 64 codons, in NCBI's order. */
export const allCodons = (): string[] =>
  Array.from(STANDARD, (_, index) => 'TCAG'[index >> 4]! + 'TCAG'[(index >> 2) & 3]! + 'TCAG'[index & 3]!);

const tables: CodonTable[] = [];

/** The table with this NCBI number. */
export function ncbiTable(id: number): CodonTable {
  if (tables[id]) return tables[id];
  const changes = CHANGES[id]?.match(/..../g);
  if (!changes) throw new SeqError('invalid-argument', `expected a genetic code among 1-6, 9-16 and 21-33, found ${id}`);
  const codons = allCodons();
  const aminoAcids = codons.map((codon, at) => changes.find((one) => one.match(`${codon}[A-Z*]`))?.[3] ?? STANDARD[at]);
  return (tables[id] = {
    aminoAcids: aminoAcids.join(''),
    starts: codons.filter((codon) => codon === 'ATG' || changes.includes(`${codon}^`)),
    stops: codons.filter((codon, at) => aminoAcids[at] === '*' || changes.includes(`${codon}$`)),
  });
}
