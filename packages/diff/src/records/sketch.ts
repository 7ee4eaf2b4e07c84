import type { SequenceLike } from '@seq/core';
import { addTo, countLeading } from '@seq/core/toolkit';
import type { Molecule } from '../chains/molecule.js';
import { groupBy } from '../collections.js';

const SKETCH_SIZE = 32;
/** A word that more records than this share says nothing about which is which. */
const MOST_BEARERS = 16;
const LEAST_SHARED = 0.4;
/** By a letter's place in the alphabet. */
const BASE_CODES = /* @__PURE__ */ Int8Array.from({ length: 32 }, (_, letter) =>
  Math.min(3, 'acgtu'.indexOf(String.fromCharCode(96 + letter))),
);

function scatter(word: number): number {
  const mixed = Math.imul(word ^ (word >>> 15) ^ 0x2c1b3c6d, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0;
}

/** The lowest hashes of a sequence's words. Versions of one molecule share most of them, whatever their strand or origin. */
function sketch({ residues, alphabet }: SequenceLike): number[] {
  const lowest: number[] = [];
  function offer(hash: number): void {
    if (lowest.length === SKETCH_SIZE && hash >= lowest[SKETCH_SIZE - 1]!) return;
    const at = countLeading(lowest, (other) => other < hash);
    if (lowest[at] !== hash) lowest.splice(at, 0, hash);
    if (lowest.length > SKETCH_SIZE) lowest.pop();
  }
  // A word is 16 bases of two bits, or 6 amino acids of five.
  for (let index = 0, forward = 0, backward = 0, run = 0; index < residues.length; index++) {
    const letter = residues.charCodeAt(index) & 31;
    if (alphabet === 'protein') {
      forward = ((forward << 5) | letter) & 0x3fffffff;
      if (++run >= 6) offer(scatter(forward));
    } else {
      const code = BASE_CODES[letter]!;
      forward = (forward << 2) | (code & 3);
      backward = (backward >>> 2) | ((3 - code) << 30);
      run = code < 0 ? 0 : run + 1;
      if (run >= 16) offer(scatter(Math.min(forward, backward)));
    }
  }
  return lowest;
}

/** Pairs of records that share many words, the closest first. It serves where chains cannot: for proteins and short records. */
export function lookAlikes(olds: readonly Molecule[], news: readonly Molecule[]): { older: Molecule; newer: Molecule }[] {
  if (olds.length === 0 || news.length === 0) return [];
  const bearers = new Map<number, Molecule[]>();
  for (const newer of news) for (const hash of sketch(newer.sequence)) addTo(bearers, hash, newer);
  const likely = olds.flatMap((older) => {
    const hashes = sketch(older.sequence);
    const hits = hashes.map((hash) => bearers.get(hash) ?? []).filter(({ length }) => length <= MOST_BEARERS);
    return [...groupBy(hits.flat(), (newer) => newer)].map(([newer, { length }]) => ({
      older,
      newer,
      share: length / hashes.length,
    }));
  });
  return likely.filter(({ share }) => share >= LEAST_SHARED).sort((a, b) => b.share - a.share);
}
