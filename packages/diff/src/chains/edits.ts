import type { SequenceEdit } from '../results.js';
import { mergeBlocks } from './aligner.js';
import { otherStrand } from './molecule.js';
import { type Block, newRange, oldRange, type Path, shifted } from './path.js';

/** Shorter stretches are their own reverse complement too often by chance. */
const SHORTEST_INVERSION = 12;

const isOfProtein = (path: Path): boolean => path.old.isProtein || path.new.isProtein;

function kindOf(older: string, newer: string, path: Path): SequenceEdit['kind'] {
  if (older.length !== newer.length) return !older ? 'insertion' : !newer ? 'deletion' : 'replacement';
  return older.length >= SHORTEST_INVERSION && !isOfProtein(path) && otherStrand(older) === newer ? 'inversion' : 'substitution';
}

/** A path's differences as a reader would see them: those that only a chance match parts are one. */
export function mergedBlocks(path: Path): Block[] {
  const { a0, a1, b0, b1, blocks } = path;
  if (blocks.length === 0) return [];
  const move = (list: readonly Block[], sign: 1 | -1): readonly Block[] =>
    a0 === 0 && b0 === 0 ? list : list.map((block) => shifted(block, sign * a0, sign * b0));
  const [a, b] = [path.old.read(1, a0, a1), path.new.read(path.strand, b0, b1)];
  return [...move(mergeBlocks(a, b, move(blocks, -1), isOfProtein(path)), 1)];
}

export function describeBlock(path: Path, block: Block): SequenceEdit {
  const [older, newer] = [path.old.read(1, block.a0, block.a1), path.new.read(path.strand, block.b0, block.b1)];
  const [oldStart, newStart] = [oldRange(path, block)[0] + 1, newRange(path, block)[0] + 1];
  return { kind: kindOf(older, newer, path), oldStart, newStart, old: older, new: newer };
}
