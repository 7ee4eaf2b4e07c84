import { sum } from '../collections.js';
import { alignEnds, findPaths, mergeBlocks, wholeOf } from './aligner.js';
import type { Molecule, Strand } from './molecule.js';
import { type Block, blockSize, type Path, pathOver, shifted } from './path.js';

/** What an edit or a flip costs, on top of the residues involved. */
const EVENT_COST = 3;
/** The other strand must explain this share of the shorter sequence. */
const LEAST_SHARE = 0.3;
/** Below this length, a chain has too few seeds to tell more than one alignment from end to end. */
const SHORTEST_CHAINED = 80;

/** Where the alphabetically first reading of a circle starts. Two copies of a circle agree on that reading. */
function leastRotation(residues: string): number {
  const { length } = residues;
  let [first, second, run] = [0, 1, 0];
  while (first < length && second < length && run < length) {
    const difference = residues.charCodeAt((first + run) % length) - residues.charCodeAt((second + run) % length);
    if (difference === 0) run++;
    else {
      if (difference > 0) first += run + 1;
      else second += run + 1;
      if (first === second) second++;
      run = 0;
    }
  }
  return Math.min(first, second);
}

/** A path over the whole of both records, which enters the new one at `start`. */
export function wholePath(older: Molecule, newer: Molecule, strand: Strand, blocks: readonly Block[], start: number = 0): Path {
  const whole = { a0: 0, a1: older.length, b0: start, b1: start + newer.length };
  return pathOver(older, newer, strand, whole, start === 0 ? blocks : blocks.map((block) => shifted(block, 0, start)));
}

/** The path of a molecule that was at most turned round, or read from another origin. It needs no seeds, so repeats do not hide it. */
function sameMolecule(older: Molecule, newer: Molecule): Path | undefined {
  if (older.length !== newer.length) return undefined;
  if (older.hasResiduesOf(newer)) return wholePath(older, newer, 1, []);
  const strands: Strand[] = !older.isProtein && newer.canFlip ? [1, -1] : [1];
  if (strands.includes(-1) && older.on(1) === newer.on(-1)) return wholePath(older, newer, -1, []);
  if (!older.circular && !newer.circular) return undefined;
  const { length } = older;
  const least = leastRotation(older.on(1));
  for (const strand of strands) {
    const start = (leastRotation(newer.on(strand)) - least + length) % length;
    if (newer.read(strand, start, start + length) === older.on(1)) return wholePath(older, newer, strand, [], start);
  }
  return undefined;
}

/** One path from end to end, on the strand that differs least. */
export function endToEnd(older: Molecule, newer: Molecule): Path {
  const isProtein = older.isProtein || newer.isProtein;
  function lay(strand: Strand): { path: Path; cost: number; shared: number } {
    const [a, b] = [older.on(1), newer.on(strand)];
    const blocks = alignEnds(a, b, isProtein);
    const edits = mergeBlocks(a, b, blocks, isProtein);
    return {
      path: wholePath(older, newer, strand, blocks),
      cost: sum(edits, (edit) => EVENT_COST + blockSize(edit)) + (strand < 0 ? EVENT_COST + 1 : 0),
      shared: (a.length - sum(edits, ({ a0, a1 }) => a1 - a0)) / Math.max(1, Math.min(a.length, b.length)),
    };
  }
  const forward = lay(1);
  if (isProtein || forward.shared > 0.9 || !newer.canFlip) return forward.path;
  const reverse = lay(-1);
  return reverse.cost < forward.cost && reverse.shared >= LEAST_SHARE ? reverse.path : forward.path;
}

/** The paths between two records, taken by themselves. There is at least one. */
export function pairPaths(older: Molecule, newer: Molecule, onProgress?: (share: number) => void): Path[] {
  const same = sameMolecule(older, newer);
  if (same) return [same];
  const circular = older.circular || newer.circular;
  const isChained =
    !older.isProtein && !newer.isProtein && (circular || Math.min(older.length, newer.length) >= SHORTEST_CHAINED);
  const paths = isChained ? findPaths([wholeOf(older, circular)], [wholeOf(newer, circular)], onProgress) : [];
  return paths.some(({ isCopy }) => !isCopy) ? paths : [endToEnd(older, newer)];
}
