import { quote, SeqError } from '../error.js';
import { allCodons, type CodonTable, ncbiTable } from './tables.js';

/** A named table of codons. */
export interface GeneticCode extends CodonTable {
  /** NCBI's number, as in `/transl_table`. A custom code has none. */
  readonly id?: number;
  readonly name: string;
}

/** How a custom genetic code differs from one of NCBI's. Codons may be in either case, with T or U. */
export interface GeneticCodeDefinition {
  readonly name?: string;
  /** The number of the code to begin from. 1 by default. */
  readonly base?: number;
  /** The codons to reassign, each to an amino acid's letter or `*`. */
  readonly codons?: Readonly<Record<string, string>>;
  /** All the start codons. By default, those of the base. */
  readonly starts?: readonly string[];
}

const NAMES: Readonly<Record<number, string>> = {
  1: 'Standard',
  2: 'Vertebrate Mitochondrial',
  3: 'Yeast Mitochondrial',
  4: 'Mold, Protozoan and Coelenterate Mitochondrial; Mycoplasma; Spiroplasma',
  5: 'Invertebrate Mitochondrial',
  6: 'Ciliate, Dasycladacean and Hexamita Nuclear',
  9: 'Echinoderm and Flatworm Mitochondrial',
  10: 'Euplotid Nuclear',
  11: 'Bacterial, Archaeal and Plant Plastid',
  12: 'Alternative Yeast Nuclear',
  13: 'Ascidian Mitochondrial',
  14: 'Alternative Flatworm Mitochondrial',
  15: 'Blepharisma Macronuclear',
  16: 'Chlorophycean Mitochondrial',
  21: 'Trematode Mitochondrial',
  22: 'Scenedesmus obliquus Mitochondrial',
  23: 'Thraustochytrium Mitochondrial',
  24: 'Rhabdopleuridae Mitochondrial',
  25: 'Candidate Division SR1 and Gracilibacteria',
  26: 'Pachysolen tannophilus Nuclear',
  27: 'Karyorelict Nuclear',
  28: 'Condylostoma Nuclear',
  29: 'Mesodinium Nuclear',
  30: 'Peritrich Nuclear',
  31: 'Blastocrithidia Nuclear',
  32: 'Balanophoraceae Plastid',
  33: 'Cephalodiscidae Mitochondrial',
};

/** The NCBI genetic code with this number. Throws `invalid-argument` if there is none. */
export function geneticCode(id: number): GeneticCode {
  const { aminoAcids, starts, stops } = ncbiTable(id);
  return { id, name: NAMES[id]!, aminoAcids, starts: [...starts], stops: [...stops] };
}

/** Every NCBI genetic code, in order of number. */
export function geneticCodes(): GeneticCode[] {
  return Object.keys(NAMES).map((id) => geneticCode(Number(id)));
}

function checkedCodon(codon: string): string {
  if (!/^[ACGTU]{3}$/i.test(codon)) throw new SeqError('invalid-argument', `expected a codon, found ${quote(String(codon))}`);
  return codon.toUpperCase().replaceAll('U', 'T');
}

/** A custom genetic code, to pass as the option `table`. */
export function defineGeneticCode({ name = 'Custom', base = 1, codons = {}, starts }: GeneticCodeDefinition): GeneticCode {
  const table = ncbiTable(base);
  const changes = new Map<string, string>();
  for (const [codon, letter] of Object.entries(codons)) {
    if (!/^[A-Z*]$/i.test(letter))
      throw new SeqError('invalid-argument', `expected one letter or "*" for ${quote(codon)}, found ${quote(String(letter))}`);
    changes.set(checkedCodon(codon), letter.toUpperCase());
  }
  const all = allCodons();
  return {
    name,
    aminoAcids: all.map((codon, at) => changes.get(codon) ?? table.aminoAcids[at]).join(''),
    starts: (starts ?? table.starts).map(checkedCodon),
    stops: all.filter((codon) => (changes.has(codon) ? changes.get(codon) === '*' : table.stops.includes(codon))),
  };
}
