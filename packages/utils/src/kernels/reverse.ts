import { lazyKernel } from '@seq/core/kernel';
import { encodeText, reverseComplementResidues } from '@seq/core/toolkit';
import { code } from './generated/reverse.js';
import type { RecodeExports, Recoding } from './recoder.js';

/** The modes of `reversing`. */
export const ReverseMode = { copy: 0, dna: 1, rna: 2, scores: 3 } as const;

const kernel = /* @__PURE__ */ lazyKernel<RecodeExports>(code);
const TABLE_SIZE = 32;

/** The complement of each ASCII byte, in a sequence that is spelled with this letter. */
function complementTable(spelling: 'T' | 'U'): Uint8Array {
  const descending = String.fromCharCode(...Array.from({ length: 128 }, (_, at) => 127 - at));
  return encodeText(reverseComplementResidues(descending, 'rna', spelling));
}

/** Reverses pieces, and complements those that are residues. */
export function reversing(): Recoding {
  const tables = [undefined, complementTable('T'), complementTable('U'), Uint8Array.from({ length: 256 }, (_, byte) => byte)];
  // The kernel takes, for each mode, what to XOR with the letter that has each value in its low five bits.
  const changes = Uint8Array.from({ length: 4 * TABLE_SIZE }, (_, at) => {
    const letter = 64 + (at % TABLE_SIZE);
    return (tables[Math.floor(at / TABLE_SIZE)]?.[letter] ?? letter) ^ letter;
  });
  return {
    kernel() {
      kernel()?.bytes.set(changes);
      return kernel();
    },
    plainly(piece, mode, output, at) {
      const table = tables[mode]!;
      for (let index = piece.length - 1; index >= 0; index--) output[at++] = table[piece[index]!]!;
      return at;
    },
  };
}
