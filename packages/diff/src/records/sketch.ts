import type { SeqRecord } from '@seq/core';
import { firstWhere } from '../collections.js';

const SKETCH_SIZE = 32;
const BASE_CODES = 'acgtu';

function scatter(word: number): number {
  const mixed = Math.imul(word ^ (word >>> 15) ^ 0x2c1b3c6d, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0;
}

/** The lowest hashes of a sequence's words. Versions of one molecule share most of them, whatever their strand or origin. */
export function sketch({ residues, alphabet }: SeqRecord): number[] {
  const lowest: number[] = [];
  function offer(hash: number): void {
    if (lowest.length === SKETCH_SIZE && hash >= lowest[SKETCH_SIZE - 1]!) return;
    const at = firstWhere(lowest.length, (index) => lowest[index]! >= hash);
    if (lowest[at] !== hash) lowest.splice(at, 0, hash);
    if (lowest.length > SKETCH_SIZE) lowest.pop();
  }
  const codes = Int8Array.from({ length: 32 }, (_, letter) => Math.min(3, BASE_CODES.indexOf(String.fromCharCode(96 + letter))));
  // A word is 16 bases of two bits, or 6 amino acids of five.
  for (let index = 0, forward = 0, backward = 0, run = 0; index < residues.length; index++) {
    const letter = residues.charCodeAt(index) & 31;
    if (alphabet === 'protein') {
      forward = ((forward << 5) | letter) & 0x3fffffff;
      if (++run >= 6) offer(scatter(forward));
    } else {
      const code = codes[letter]!;
      forward = (forward << 2) | (code & 3);
      backward = (backward >>> 2) | ((3 - code) << 30);
      run = code < 0 ? 0 : run + 1;
      if (run >= 16) offer(scatter(Math.min(forward, backward)));
    }
  }
  return lowest;
}
