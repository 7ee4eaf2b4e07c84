import { allCodons, type CodonTable, ncbiTable } from './tables.js';

/** A codon's meaning holds its amino acid's character code in these bits. */
export const AMINO_ACID = 127;
/** Set in a meaning if every reading of the codon is a start. */
export const START_CODON = 128;
/** Set in a meaning if every reading of the codon is a stop. */
export const STOP_CODON = 256;

/** A letter's place here is the set of bases that it stands for, with a bit each for T, C, A and G. */
const IUPAC = ' TCYAWMHGKSBRDVN';

let masks: Uint8Array | undefined;

/** For each character code, the set of bases that it stands for. It is empty for anything but an IUPAC base or X. */
export const baseMasks = (): Uint8Array =>
  (masks ??= Uint8Array.from({ length: 128 }, (_, code) => {
    const letter = String.fromCharCode(code).toUpperCase();
    return letter === 'U' ? 1 : letter === 'X' ? 15 : Math.max(0, IUPAC.indexOf(letter));
  }));

/** The three sets of bases at `at`, as 12 bits. */
export const codonKey = (bases: Uint8Array, text: string, at: number): number =>
  (bases[text.charCodeAt(at)]! << 8) | (bases[text.charCodeAt(at + 1)]! << 4) | bases[text.charCodeAt(at + 2)]!;

/** Gives the meaning of a codon's key. */
export type CodonReader = (key: number) => number;

const readers = /* @__PURE__ */ new WeakMap<CodonTable, CodonReader>();

function createReader({ aminoAcids, starts, stops }: CodonTable): CodonReader {
  const meanings = new Uint16Array(4096);
  const codons = allCodons();
  function resolve(key: number): number {
    const found = new Set<string>();
    let flags = START_CODON | STOP_CODON;
    codons.forEach((codon, at) => {
      if (codonKey(baseMasks(), codon, 0) & ~key) return;
      found.add(aminoAcids[at]!);
      flags &= (starts.includes(codon) ? START_CODON : 0) | (stops.includes(codon) ? STOP_CODON : 0);
    });
    const letters = [...found].sort().join('');
    const letter = found.size === 1 ? letters : ({ DN: 'B', EQ: 'Z', IL: 'J' }[letters] ?? 'X');
    return letter.charCodeAt(0) | (letters ? flags : 0);
  }
  return (key) => meanings[key] || (meanings[key] = resolve(key));
}

/** The reader of a table, or of the NCBI code with this number. It works out each codon when it first meets it. */
export function codonReader(choice: number | CodonTable = 1): CodonReader {
  const table = typeof choice === 'object' ? choice : ncbiTable(choice);
  if (!readers.has(table)) readers.set(table, createReader(table));
  return readers.get(table)!;
}
