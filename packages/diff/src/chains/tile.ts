import { alignEnds } from './aligner.js';
import { type End, type Ends, endsOf, type Gap } from './ends.js';
import { type Block, blockSize, isStraight, type Path, weightOf } from './path.js';

/** Longer leftovers between chains have been searched already, and are taken as unrelated. */
const LONGEST_ALIGNED = 200;

function take(gap: Gap): Gap {
  const taken = { size: Math.max(0, gap.size), ends: [] };
  gap.size = 0;
  return taken;
}

const widened = ({ a0, a1, b0, b1 }: Block, [a, b]: readonly number[], [c, d]: readonly number[]): Block => ({
  a0: a0 - a!,
  b0: b0 - b!,
  a1: a1 + c!,
  b1: b1 + d!,
});

function extended({ head, tail }: Ends, isAlone: boolean): Path {
  const { path } = head;
  if ([head, tail].every((end) => end.growth === 0 && end.old!.size + end.new!.size === 0)) return path;
  const core = widened(path, [head.growth, head.growth], [tail.growth, tail.growth]);
  const { a0, a1, b0, b1 } = widened(core, [head.old!.size, head.new!.size], [tail.old!.size, tail.new!.size]);
  function differences(gap: Block): Block[] {
    if (!isAlone && blockSize(gap) > LONGEST_ALIGNED) return [gap];
    return alignEnds(path.old.read(1, gap.a0, gap.a1), path.new.read(path.strand, gap.b0, gap.b1), false, gap);
  }
  const before = differences({ a0, a1: core.a0, b0, b1: core.b0 });
  const after = differences({ a0: core.a1, a1, b0: core.b1, b1 });
  const blocks = before.concat(path.blocks, after);
  return { old: path.old, new: path.new, strand: path.strand, a0, a1, b0, b1, blocks, isCopy: path.isCopy, core };
}

/**
 * Gives the residues that no path aligns to a path beside them, as its edits. Each residue of a record that has a path then
 * lies in exactly one. An end with spare residues on both sides chooses first, because they may well be the same place.
 */
export function tile(paths: readonly Path[]): readonly Path[] {
  if (isStraight(paths)) return paths;
  const all = endsOf(paths);
  const weights = new Map(paths.map((path) => [path, weightOf(path)]));
  const hasBoth = (end: End): number => Number(end.old!.size > 0 && end.new!.size > 0);
  const ends = all.flatMap(({ head, tail }) => [tail, head]);
  ends.sort((a, b) => hasBoth(b) - hasBoth(a) || weights.get(b.path)! - weights.get(a.path)!);
  for (const end of ends) [end.old, end.new] = [take(end.old!), take(end.new!)];
  return all.map((ends) => extended(ends, all.length === 1));
}
