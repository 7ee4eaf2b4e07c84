import { type Alphabet, SeqError } from '@seq/core';
import { decodeAscii, describeByte, findInvalidResidue, MAX_STRING_LENGTH } from '@seq/core/toolkit';
import { type Packet, PACKET } from './packets.js';
import { childrenOf, type Element } from './xml.js';

export const ALPHABETS: ReadonlyMap<number, Alphabet> = /* @__PURE__ */ new Map([
  [PACKET.dna, 'dna'],
  [PACKET.rna, 'rna'],
  [PACKET.protein, 'protein'],
]);

/** The bits of the byte that comes before the residues. */
const FLAG = { circular: 1, doubleStranded: 2, Dam: 4, Dcm: 8, EcoKI: 16 } as const;

export interface Residues {
  readonly residues: string;
  readonly alphabet: Alphabet;
  readonly circular: boolean;
  readonly moleculeType?: string;
  /** The methylases of the strain that it was grown in. */
  readonly methylases: readonly string[];
}

export function readResidues({ type, offset, data }: Packet): Residues {
  if (data.length > MAX_STRING_LENGTH)
    throw new SeqError('limit-exceeded', `${data.length - 1} residues do not fit in a JavaScript string`, { offset });
  const residues = decodeAscii(data.subarray(1));
  const odd = findInvalidResidue(residues) + 1;
  if (odd > 0)
    throw new SeqError('invalid-residue', `expected a residue, found ${describeByte(data[odd]!)}`, { offset: offset + odd });
  const alphabet = ALPHABETS.get(type)!;
  const has = (flag: keyof typeof FLAG): boolean => ((data[0] ?? 0) & FLAG[flag]) !== 0;
  return {
    residues,
    alphabet,
    circular: has('circular'),
    moleculeType: alphabet === 'protein' ? undefined : `${has('doubleStranded') ? 'ds' : 'ss'}-${alphabet.toUpperCase()}`,
    methylases: (['Dam', 'Dcm', 'EcoKI'] as const).filter(has),
  };
}

/** Whether a linear molecule has an overhang at either end. */
export const hasStickyEnds = (ends: Element | undefined): boolean =>
  ['UpstreamStickiness', 'DownstreamStickiness'].some((name) => Number(childrenOf(ends, name)[0]?.text ?? 0) !== 0);
