import { findAnchors, longestRise, wordLength } from './anchors.js';
import { type Block, blockSize, trimmed } from './block.js';
import { tidy } from './tidy.js';
import { Wavefront } from './wavefront.js';

/** How much a matching residue says: the fewer the letters, the longer the matches that chance gives. */
export const NUCLEOTIDE_BITS = 2;
export const PROTEIN_BITS = 4;

/** Each round of anchoring reads its block once, so this bounds the work. */
const MAX_ROUNDS = 4;
const SMALL_BLOCK = 64;
const STEPS_PER_RESIDUE = 12;
const STEPS_FOR_ANY_PAIR = 4_000_000;
/** Up to this many mismatches cost no more than the two gaps that could stand in for them. */
const FEW_MISMATCHES = 4;

/** Single substitutions, if the two sides are equally long and differ at no more than `most` places. */
function mismatches(a: Uint8Array, b: Uint8Array, { a0, a1, b0, b1 }: Block, most: number): Block[] | undefined {
  if (a1 - a0 !== b1 - b0) return undefined;
  const edits: Block[] = [];
  for (let at = a0, there = b0; at < a1; at++, there++) {
    if (a[at] !== b[there] && edits.push({ a0: at, a1: at + 1, b0: there, b1: there + 1 }) > most) return undefined;
  }
  return edits;
}

/** The edits that turn `a` into `b`, in order. Where no likeness is found in bounded time, one edit replaces a whole stretch. */
export function align(a: Uint8Array, b: Uint8Array, bitsPerResidue: number): Block[] {
  const wavefront = new Wavefront(STEPS_FOR_ANY_PAIR + STEPS_PER_RESIDUE * (a.length + b.length));
  const edits: Block[] = [];

  function splitAtAnchors(block: Block, round: number): boolean {
    const length = wordLength(block, bitsPerResidue);
    const { olds, news } = findAnchors(a, b, block, length);
    let { a0, b0 } = block;
    for (const index of longestRise(news)) {
      const [a1, b1] = [olds[index]!, news[index]!];
      if (b1 < b0) continue;
      if (a1 > a0 || b1 > b0) solve({ a0, a1, b0, b1 }, round + 1);
      a0 = a1 + length;
      b0 = b1 + length;
    }
    if (olds.length > 0) solve({ ...block, a0, b0 }, round + 1);
    return olds.length > 0;
  }

  function solve(untrimmed: Block, round: number): void {
    const block = trimmed(a, b, untrimmed);
    const size = blockSize(block);
    if (size === 0) return;
    let found = block.a0 === block.a1 || block.b0 === block.b1 ? [block] : mismatches(a, b, block, FEW_MISMATCHES);
    if (!found && size > SMALL_BLOCK && round < MAX_ROUNDS && splitAtAnchors(block, round)) return;
    found ??= wavefront.align(a, b, block) ?? mismatches(a, b, block, size / 10) ?? [block];
    for (const edit of found) edits.push(edit);
  }

  solve({ a0: 0, a1: a.length, b0: 0, b1: b.length }, 0);
  return tidy(a, b, edits, bitsPerResidue);
}
