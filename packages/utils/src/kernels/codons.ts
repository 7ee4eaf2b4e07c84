import { addressOf, lazyKernel, SCRATCH } from '@seq/core/kernel';
import { baseMasks } from '@seq/core/toolkit';
import { code } from './generated/codons.js';
import { isResident } from './resident.js';

/** Translates the whole codons from `from` up to `end`, and writes their letters over the bytes from `to` on. Returns where they end. */
export type CodonTranslator = (bytes: Uint8Array, from: number, end: number, to: number) => number;

const kernel = /* @__PURE__ */ lazyKernel<{ translate(from: number, count: number, to: number): void }>(code);

// Where the kernel looks for its tables.
const PLAIN_CODONS = 0;
const MASKS = 64;
const ALL_CODONS = 256;
// A run of fewer codons does not repay the copying.
const FEWEST_CODONS = 100;
const MOST_CODONS = 32_768;

const isGap = (byte: number): boolean => byte === 45 || byte === 46 || byte === 126;

/** Room for bases, in the kernels' memory if they run, where a translator need not copy them. Any other kernel overwrites it. */
export const roomForBases = (size: number): Uint8Array =>
  kernel()?.bytes.subarray(SCRATCH, SCRATCH + size) ?? new Uint8Array(size);

/** The keys of the 64 codons that have no ambiguous base. */
export const plainCodonKeys = (): number[] =>
  Array.from({ length: 64 }, (_, codon) => (256 << (codon >> 4)) | (16 << ((codon >> 2) & 3)) | (1 << (codon & 3)));

/** `letters` has the character for each of the 4,096 keys of `codonKey`. */
export function codonTranslator(letters: Uint8Array): CodonTranslator {
  const masks = baseMasks();
  const tables = new Uint8Array(ALL_CODONS + letters.length);
  plainCodonKeys().forEach((key, codon) => (tables[PLAIN_CODONS + codon] = letters[key]!));
  tables.set(masks, MASKS);
  tables.set(letters, ALL_CODONS);
  return (bytes, from, end, to) => {
    for (const simd = kernel(); simd && end - from >= 3 * FEWEST_CODONS;) {
      const count = Math.min(Math.floor((end - from) / 3), MOST_CODONS);
      simd.bytes.set(tables);
      // The kernel writes only behind what it has read, so bytes in its own memory are translated in place.
      if (isResident(simd, bytes)) {
        simd.exports.translate(bytes.byteOffset + from, count, bytes.byteOffset + to);
      } else {
        simd.exports.translate(addressOf(simd, bytes.subarray(from, from + 3 * count)), count, SCRATCH);
        bytes.set(simd.bytes.subarray(SCRATCH, SCRATCH + count), to);
      }
      from += 3 * count;
      to += count;
    }
    for (; from + 3 <= end; from += 3) {
      const first = bytes[from]!;
      const second = bytes[from + 1]!;
      const third = bytes[from + 2]!;
      const key = (masks[first]! << 8) | (masks[second]! << 4) | masks[third]!;
      bytes[to++] = key === 0 && isGap(first) && isGap(second) && isGap(third) ? first : letters[key]!;
    }
    return to;
  };
}
