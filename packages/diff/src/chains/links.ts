import { groupBy, sum } from '../collections.js';
import type { Molecule } from './molecule.js';
import { blockSize, type Path, UNALIGNED } from './path.js';

/** All the paths between one old record and one new record. */
export interface Link {
  readonly old: Molecule;
  readonly new: Molecule;
  readonly paths: readonly Path[];
  /** How many old residues they align. */
  readonly size: number;
}

export const alignedSize = ({ a0, a1, blocks }: Path): number =>
  a1 - a0 - sum(blocks, (block) => (blockSize(block) >= UNALIGNED ? block.a1 - block.a0 : 0));

/** Copies link nothing. */
export function linksOf(paths: readonly Path[]): Link[] {
  const byOld = groupBy(paths, (path) => (path.isCopy ? undefined : path.old));
  return [...byOld].flatMap(([old, its]) =>
    Array.from(
      groupBy(its, (path) => path.new),
      ([newer, shared]): Link => ({ old, new: newer, paths: shared, size: sum(shared, alignedSize) }),
    ),
  );
}

/** The share of its shorter record that a link aligns. */
export const shareOfShorter = (link: Link): number => link.size / Math.max(1, Math.min(link.old.length, link.new.length));
