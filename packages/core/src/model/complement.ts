import { SeqError } from '../error.js';
import { decodeAscii, encodeText } from '../text/bytes.js';
import type { Alphabet } from './alphabet.js';

/** For each byte, its IUPAC complement in the same case. Gaps, S, W, N and X map to themselves. */
function complementTable(rna: boolean): Uint8Array {
  const fromAToZ = `${rna ? 'U' : 'T'}VGHEFCDIJMLKNOPQYSAABWXRZ`;
  return Uint8Array.from({ length: 128 }, (_, code) => fromAToZ.charCodeAt((code | 32) - 97) + (code & 32) || code);
}

const tables: Uint8Array[] = [];

/** Throws for a protein, naming the `action` that needs nucleotides. */
export function requireNucleotides(
  { id, alphabet }: { readonly id?: string; readonly alphabet?: Alphabet },
  action: string,
): void {
  if (alphabet === 'protein') {
    throw new SeqError('wrong-alphabet', `cannot ${action} a protein: expected DNA or RNA`, { record: id });
  }
}

/** Whether A pairs with U: in RNA, unless it is spelled with T as in GenBank. Its first T or U decides. */
const pairsWithU = (residues: string, alphabet: Alphabet): boolean => alphabet === 'rna' && !/^[^tu]*t/i.test(residues);

/** The other strand of `residues`. Where they are a piece of a longer sequence, `whole` gives its spelling. */
export function reverseComplementResidues(residues: string, alphabet: Alphabet, whole: string = residues): string {
  const rna = pairsWithU(whole, alphabet);
  const table = (tables[Number(rna)] ??= complementTable(rna));
  const bytes = encodeText(residues).reverse();
  for (let index = 0; index < bytes.length; index++) bytes[index] = table[bytes[index]!]!;
  return decodeAscii(bytes);
}
