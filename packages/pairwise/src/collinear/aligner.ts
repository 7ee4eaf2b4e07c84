import type { SequenceLike } from '@seq/core';
import { type Block, blockSize, leftAligned, pathOver, trimmed } from '../block.js';
import type { Chain } from '../chain.js';
import { chainOf } from '../path.js';
import { bytesOf, isProtein } from '../residues.js';
import { findAnchors, longestRise, wordLength } from './anchors.js';
import { BRISK, type Effort, Wavefront } from './wavefront.js';

/** How much a matching residue says: the fewer the letters, the longer the matches that chance gives. */
export const bitsPerResidue = (protein: boolean): number => (protein ? 4 : 2);

/** Each round of anchoring reads its block once, so this bounds the work. */
const MAX_ROUNDS = 4;
const SMALL_BLOCK = 64;
const TINY_BLOCK = 20;
const STEPS_PER_RESIDUE = 12;
const STEPS_FOR_ANY_PAIR = 4_000_000;
/** Up to this many mismatches cost no more than the two gaps that could stand in for them. */
const FEW_MISMATCHES = 4;

/** Single substitutions, if the two sides are equally long and differ at no more than `most` places. */
export function mismatches(a: Uint8Array, b: Uint8Array, { a0, a1, b0, b1 }: Block, most: number): Block[] | undefined {
  if (a1 - a0 !== b1 - b0) return undefined;
  const edits: Block[] = [];
  for (let at = a0, there = b0; at < a1; at++, there++) {
    if (a[at] !== b[there] && edits.push({ a0: at, a1: at + 1, b0: there, b1: there + 1 }) > most) return undefined;
  }
  return edits;
}

/** Single substitutions, if the two sides are equally long and nowhere so unlike that two gaps could do much better. */
function scattered(a: Uint8Array, b: Uint8Array, block: Block): Block[] | undefined {
  const { a0, a1, b0, b1 } = block;
  if (a1 - a0 !== b1 - b0) return undefined;
  for (let at = a0, there = b0, excess = 0; at < a1; at++, there++) {
    excess = a[at] === b[there] ? Math.max(0, excess - 1) : excess + 1;
    if (excess > FEW_MISMATCHES + 1) return undefined;
  }
  return mismatches(a, b, block, Infinity);
}

/** Aligns blocks from end to end, in a time that is linear in their total length. */
export class CollinearAligner {
  private readonly wavefront: Wavefront;

  constructor(
    private readonly bits: number,
    private readonly effort?: Effort,
  ) {
    this.wavefront = new Wavefront(STEPS_FOR_ANY_PAIR, effort);
  }

  /** Adds the block's edits to `edits`, in order. Where no likeness is found in bounded time, one edit replaces a whole stretch. */
  align(a: Uint8Array, b: Uint8Array, block: Block, edits: Block[] = []): Block[] {
    this.wavefront.allow(STEPS_PER_RESIDUE * (block.a1 - block.a0 + block.b1 - block.b0));
    this.solve(a, b, block, 0, edits);
    return edits;
  }

  private solve(a: Uint8Array, b: Uint8Array, untrimmed: Block, round: number, edits: Block[]): void {
    const block = trimmed(a, b, untrimmed);
    const size = blockSize(block);
    if (size === 0) return;
    let found = block.a0 === block.a1 || block.b0 === block.b1 ? [block] : mismatches(a, b, block, FEW_MISMATCHES);
    if (!found && this.effort === BRISK && size > TINY_BLOCK) found = scattered(a, b, block);
    if (!found && size > SMALL_BLOCK && round < MAX_ROUNDS && this.splitAtAnchors(a, b, block, round, edits)) return;
    found ??= this.wavefront.align(a, b, block) ?? mismatches(a, b, block, size / 10) ?? [block];
    for (const edit of found) edits.push(edit);
  }

  private splitAtAnchors(a: Uint8Array, b: Uint8Array, block: Block, round: number, edits: Block[]): boolean {
    const length = wordLength(block, this.bits);
    const { inA, inB } = findAnchors(a, b, block, length);
    let { a0, b0 } = block;
    for (const index of longestRise(inB)) {
      const a1 = inA[index]!;
      const b1 = inB[index]!;
      if (b1 < b0) continue;
      if (a1 > a0 || b1 > b0) this.solve(a, b, { a0, a1, b0, b1 }, round + 1, edits);
      a0 = a1 + length;
      b0 = b1 + length;
    }
    if (inA.length > 0) this.solve(a, b, { ...block, a0, b0 }, round + 1, edits);
    return inA.length > 0;
  }
}

/**
 * Aligns two sequences of any length from end to end, as they are given, in near-linear time. It suits two versions of one DNA or
 * protein. Case is ignored. A stretch that is unrelated, moved or inverted becomes one edit.
 */
export function alignCollinear(reference: SequenceLike, query: SequenceLike): Chain {
  const a = bytesOf(reference);
  const b = bytesOf(query);
  const whole = { a0: 0, a1: a.length, b0: 0, b1: b.length };
  const edits = new CollinearAligner(bitsPerResidue(isProtein(reference) || isProtein(query))).align(a, b, whole);
  return chainOf(pathOver(whole, leftAligned(a, b, edits, 0)));
}
