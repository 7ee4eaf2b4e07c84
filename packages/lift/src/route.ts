import { countLeading } from '@seq/core/toolkit';
import type { Molecule, Strand } from './molecule.js';

/** Old positions that face new ones one for one. */
export interface Block {
  /** The lowest old position, and the new one that it faces. */
  readonly old: number;
  readonly new: number;
  readonly length: number;
  /** How many of its bases are the same on both sides. */
  readonly matches: number;
}

/** The way from a stretch of an annotated record to its place on a target. */
export interface Route {
  readonly target: Molecule;
  /** -1 if the new positions fall as the old ones rise. */
  readonly strand: Strand;
  /** In order on both sides. */
  readonly blocks: readonly Block[];
  readonly foundBy: 'dna' | 'protein';
}

export const endOf = (block: Block): number => block.old + block.length - 1;

/** The new position on a block's diagonal. */
export const through = (block: Block, strand: Strand, position: number): number => block.new + strand * (position - block.old);

/** The index of the first block that ends at or after a position. */
export const indexAt = (blocks: readonly Block[], position: number): number =>
  countLeading(blocks, (block) => endOf(block) < position);

/** The new position that an old one is aligned to, if there is one. */
export function facing({ blocks, strand }: Route, position: number): number | undefined {
  const block = blocks[indexAt(blocks, position)];
  return block && block.old <= position ? through(block, strand, position) : undefined;
}

/** How many old bases from `low` to `high` are aligned, and how many of those match. For a part of a block, that is an estimate. */
export function measure(blocks: readonly Block[], low: number, high: number): { aligned: number; matches: number } {
  let aligned = 0;
  let matches = 0;
  for (let index = indexAt(blocks, low); index < blocks.length && blocks[index]!.old <= high; index++) {
    const block = blocks[index]!;
    const length = Math.min(high, endOf(block)) - Math.max(low, block.old) + 1;
    aligned += length;
    matches += block.matches === block.length ? length : (block.matches * length) / block.length;
  }
  return { aligned, matches };
}

/** How much the estimate of `measure` is off for the part of one block that lies from `low` to `high`. */
function correction({ target, strand }: Route, old: Molecule, block: Block | undefined, low: number, high: number): number {
  if (!block || block.matches === block.length) return 0;
  const start = Math.max(low, block.old);
  const length = Math.min(high, endOf(block)) - start + 1;
  if (length <= 0 || length === block.length) return 0;
  const from = strand * through(block, strand, start);
  const before = old.read({ strand: 1, from: start, to: start + length - 1 });
  return countSame(before, target.read({ strand, from, to: from + length - 1 })) - (block.matches * length) / block.length;
}

function countSame(first: string, second: string): number {
  let same = 0;
  for (let at = 0; at < first.length; at++) if (first.charCodeAt(at) === second.charCodeAt(at)) same++;
  return same;
}

/** As `measure`, but it compares the bases where a range holds only a part of a block. */
export function measureExactly(route: Route, old: Molecule, low: number, high: number): ReturnType<typeof measure> {
  const { blocks } = route;
  const { aligned, matches } = measure(blocks, low, high);
  if (route.foundBy === 'protein') return { aligned, matches };
  const first = blocks[indexAt(blocks, low)];
  const last = blocks[indexAt(blocks, high)];
  const atEnd = last === first ? 0 : correction(route, old, last, low, high);
  return { aligned, matches: Math.round(matches + correction(route, old, first, low, high) + atEnd) };
}
