import { modulo, sum } from '../collections.js';
import type { Molecule, Strand } from './molecule.js';

/** A stretch of the old sequence `a` and the stretch of the new sequence `b` in its place: 0-based, ends excluded. */
export interface Block {
  readonly a0: number;
  readonly a1: number;
  readonly b0: number;
  readonly b1: number;
}

export type Range = readonly [from: number, to: number];

/**
 * A chain as the diff works with it. `b` counts along the strand of the new record that faces the old one, so both
 * sides rise together. Across an origin, either side counts on.
 */
export interface Path extends Block {
  readonly old: Molecule;
  readonly new: Molecule;
  readonly strand: Strand;
  /** Every difference, unmerged and in order. */
  readonly blocks: readonly Block[];
  readonly isCopy: boolean;
  /** What the chain covered before it took in the unaligned residues beside it. */
  readonly core: Block;
}

/** A difference at least this long counts as residues that are not aligned. */
export const UNALIGNED = 50;

export const blockSize = ({ a0, a1, b0, b1 }: Block): number => Math.max(a1 - a0, b1 - b0);

export const shifted = ({ a0, a1, b0, b1 }: Block, a: number, b: number): Block => ({
  a0: a0 + a,
  a1: a1 + a,
  b0: b0 + b,
  b1: b1 + b,
});

/** The block without the residues that its two sides share at either end. */
export function trimmed(a: string, b: string, { a0, a1, b0, b1 }: Block): Block {
  for (; a0 < a1 && b0 < b1 && a.charCodeAt(a1 - 1) === b.charCodeAt(b1 - 1); b1--) a1--;
  for (; a0 < a1 && b0 < b1 && a.charCodeAt(a0) === b.charCodeAt(b0); b0++) a0++;
  return { a0, a1, b0, b1 };
}

export function pathOver(old: Molecule, newer: Molecule, strand: Strand, core: Block, blocks: readonly Block[]): Path {
  const { a0, a1, b0, b1 } = core;
  return { old, new: newer, strand, a0, a1, b0, b1, blocks, isCopy: false, core };
}

/** How many residues match. */
export const weightOf = ({ a0, a1, blocks }: Path): number => a1 - a0 - sum(blocks, (block) => block.a1 - block.a0);

/** The stretches between a path's differences, where the two sides agree. Some are empty. */
export function matchesOf({ a0, a1, b0, b1, blocks }: Path): Block[] {
  const matches = blocks.map((block): Block => {
    const match = { a0, a1: block.a0, b0, b1: block.b0 };
    a0 = block.a1;
    b0 = block.b1;
    return match;
  });
  matches.push({ a0, a1, b0, b1 });
  return matches;
}

/** A range on a molecule, moved by whole turns to start within it. */
export function wrapped([from, to]: Range, { length }: Molecule): Range {
  if (from >= 0 && to <= length) return [from, to];
  const start = modulo(from, length);
  return [start, start + to - from];
}

/** Where a block of a path lies in the old record. */
export const oldRange = (path: Path, { a0, a1 }: Block = path): Range => wrapped([a0, a1], path.old);

/** Where a block of a path lies in the new record, as that record is written. */
export const newRange = (path: Path, { b0, b1 }: Block = path): Range =>
  wrapped(path.strand > 0 ? [b0, b1] : [path.new.length - b1, path.new.length - b0], path.new);

/** Whether a pair's only path is already a list of edits from the start of both records to their ends. */
export const isStraight = (paths: readonly Path[]): boolean =>
  paths.length === 1 &&
  paths.every((path) => path.a0 === 0 && path.b0 === 0 && path.a1 === path.old.length && path.b1 === path.new.length);
