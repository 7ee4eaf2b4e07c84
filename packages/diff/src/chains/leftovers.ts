// Records that were aligned pair by pair may still have traded or copied pieces. Only what they left unaligned is searched.
import { groupBy } from '../collections.js';
import { findPaths, type Region, wholeOf } from './aligner.js';
import { alignedSize } from './links.js';
import type { Molecule } from './molecule.js';
import { newRange, oldRange, type Path } from './path.js';

const SHORTEST_LEFTOVER = 100;

/** The long stretches of one side that tiled paths do not align. */
function leftovers(paths: readonly Path[], side: 'old' | 'new'): Region[] {
  return paths.flatMap((path) =>
    path.isCopy || path[side].isProtein
      ? []
      : path.blocks.flatMap((block) => {
          if ((side === 'old' ? block.a1 - block.a0 : block.b1 - block.b0) < SHORTEST_LEFTOVER) return [];
          const [from, to] = side === 'old' ? oldRange(path, block) : newRange(path, block);
          return { molecule: path[side], from, to, circular: false };
        }),
  );
}

/** The records with an unaligned stretch that lies in another record than their partner. The unpaired ones are searched whole. */
export function findTraders(paired: readonly Path[], olds: readonly Molecule[], news: readonly Molecule[]): Set<Molecule> {
  const [lost, gained] = [leftovers(paired, 'old'), leftovers(paired, 'new')];
  const wholes = (molecules: readonly Molecule[]): Region[] => molecules.map((molecule) => wholeOf(molecule));
  const partners = new Map(paired.map((path) => [path.old, path.new]));
  const found = [...findPaths(lost, [...gained, ...wholes(news)]), ...findPaths(wholes(olds), gained)];
  const trades = found.filter((path) => partners.get(path.old) !== path.new && alignedSize(path) >= SHORTEST_LEFTOVER);
  return new Set(trades.flatMap((path) => [path.old, path.new]));
}

/** The copies of any old record among the insertions of `paths`, where these know of none. */
export function findCopies(paths: readonly Path[], olds: readonly Molecule[]): Path[] {
  const known = groupBy(paths, (path) => (path.isCopy ? path.new : undefined));
  const holdsNoCopy = ({ molecule, from, to }: Region): boolean =>
    !known.get(molecule)?.some((copy) => newRange(copy)[0] < to && from < newRange(copy)[1]);
  const insertions = leftovers(paths, 'new').filter(holdsNoCopy);
  const sources = olds.filter((molecule) => !molecule.isProtein).map((molecule) => wholeOf(molecule));
  return findPaths(sources, insertions).map((path) => ({ ...path, isCopy: true }));
}
