import { INPUT, lazyKernel } from '@seq/core/kernel';
import { encodeText, reverseComplementResidues } from '@seq/core/toolkit';
import { code } from './generated/reverse.js';
import { isResident } from './resident.js';

/** Turns the bytes from `start` up to `end` into those of the other strand, in place. */
export type Reverser = (bytes: Uint8Array, start: number, end: number) => void;

const kernel = /* @__PURE__ */ lazyKernel<{ reverse(start: number, end: number, changes: number): void }>(code);
const CHANGES = 0;
// Outside the kernels' memory, a shorter run does not repay the copying.
const SHORTEST_RUN = 512;
const STEP = 16_384;

/** A reverser of bases that are spelled with this letter, or of scores, which keep their values. */
export function reverser(kind: 'T' | 'U' | 'scores'): Reverser {
  const ascii = String.fromCharCode(...Array(128).keys());
  const table = kind === 'scores' ? encodeText(ascii) : encodeText(reverseComplementResidues(ascii, 'rna', kind)).reverse();
  const changes = table.slice(64, 96).map((other, letter) => other ^ (64 + letter));
  const changeWords = new Uint32Array(changes.buffer);
  return (bytes, start, end) => {
    const simd = kernel();
    if (simd && end - start >= 16 && isResident(simd, bytes)) {
      for (let word = 0; word < changeWords.length; word++) simd.words[CHANGES / 4 + word] = changeWords[word]!;
      return simd.exports.reverse(bytes.byteOffset + start, bytes.byteOffset + end, CHANGES);
    }
    // The two ends are taken together, so that they change places.
    for (let size; simd && end - start >= SHORTEST_RUN; start += size, end -= size) {
      size = Math.min((end - start) >>> 1, STEP);
      simd.bytes.set(changes, CHANGES);
      simd.bytes.set(bytes.subarray(start, start + size), INPUT);
      simd.bytes.set(bytes.subarray(end - size, end), INPUT + size);
      simd.exports.reverse(INPUT, INPUT + 2 * size, CHANGES);
      bytes.set(simd.bytes.subarray(INPUT, INPUT + size), start);
      bytes.set(simd.bytes.subarray(INPUT + size, INPUT + 2 * size), end - size);
    }
    for (; start < end--; start++) {
      const first = bytes[start]!;
      bytes[start] = table[bytes[end]!]!;
      bytes[end] = table[first]!;
    }
  };
}
