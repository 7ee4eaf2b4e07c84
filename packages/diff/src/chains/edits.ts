import type { AlignedEdit, SequenceEdit } from '../results.js';
import { mergeBlocks } from './aligner.js';
import { otherStrand } from './molecule.js';
import { type Block, newRange, oldRange, type Path } from './path.js';

/** Shorter stretches are their own reverse complement too often by chance. */
const SHORTEST_INVERSION = 12;

const isOfProtein = (path: Path): boolean => path.old.isProtein || path.new.isProtein;

const isSubstitution = ({ a0, a1, b0, b1 }: Block): boolean => a1 - a0 === 1 && b1 - b0 === 1;

function kindOf(older: string, newer: string, path: Path): SequenceEdit['kind'] {
  if (older.length !== newer.length) return !older ? 'insertion' : !newer ? 'deletion' : 'replacement';
  return older.length >= SHORTEST_INVERSION && !isOfProtein(path) && otherStrand(older) === newer ? 'inversion' : 'substitution';
}

/** A path's differences as a reader would see them: those that only a chance match parts are one. */
export function mergedBlocks(path: Path): readonly Block[] {
  const { a0, a1, b0, b1, blocks } = path;
  // Substitutions that lie apart, as between two assemblies of one strain, neither join nor slide.
  if (blocks.every((block, at) => isSubstitution(block) && block.a0 !== blocks[at - 1]?.a1)) return blocks;
  return mergeBlocks(path.old.read(1, a0, a1), path.new.read(path.strand, b0, b1), blocks, isOfProtein(path), path);
}

export function describeBlock(path: Path, block: Block, chain: number): AlignedEdit {
  const { a0, a1, b0, b1 } = block;
  const older = path.old.read(1, a0, a1);
  const newer = path.new.read(path.strand, b0, b1);
  const oldStart = oldRange(path, block)[0] + 1;
  const newStart = newRange(path, block)[0] + 1;
  return { kind: kindOf(older, newer, path), oldStart, newStart, old: older, new: newer, chain };
}
