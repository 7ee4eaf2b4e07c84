import { lazyKernel } from '@seq/core/kernel';
import { baseMasks } from '@seq/core/toolkit';
import { code } from './generated/codons.js';
import type { RecodeExports, Recoding } from './recoder.js';

/** The modes of `translating`. */
export const CodonMode = { copy: 0, translate: 1 } as const;

const kernel = /* @__PURE__ */ lazyKernel<RecodeExports>(code);

// Where the kernel looks for its tables.
const PLAIN_CODONS = 0;
const MASKS = 64;
const ALL_CODONS = 256;

const isGap = (byte: number): boolean => byte === 45 || byte === 46 || byte === 126;

/** Translates pieces that are whole codons. `letters` has the character for each of the 4,096 keys of `codonKey`. */
export function translating(letters: Uint8Array): Recoding {
  const masks = baseMasks();
  const tables = new Uint8Array(ALL_CODONS + letters.length);
  for (let codon = 0; codon < 64; codon++)
    tables[PLAIN_CODONS + codon] = letters[(256 << (codon >> 4)) | (16 << ((codon >> 2) & 3)) | (1 << (codon & 3))]!;
  tables.set(masks, MASKS);
  tables.set(letters, ALL_CODONS);
  return {
    kernel() {
      kernel()?.bytes.set(tables);
      return kernel();
    },
    plainly(piece, _, output, at) {
      for (let index = 0; index < piece.length; index += 3) {
        const [first, second, third] = [piece[index]!, piece[index + 1]!, piece[index + 2]!];
        const key = (masks[first]! << 8) | (masks[second]! << 4) | masks[third]!;
        output[at++] = key === 0 && isGap(first) && isGap(second) && isGap(third) ? first : letters[key]!;
      }
      return at;
    },
  };
}
