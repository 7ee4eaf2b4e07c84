import { groupBy } from '../collections.js';
import { alignEnds } from './aligner.js';
import { type Block, newRange, oldRange, type Path, type Range, shifted, weightOf } from './path.js';

type Side = 'old' | 'new';

/** Residues between two paths, or between a path and the end of its record. */
interface Gap {
  size: number;
}

/** One end of a path, and the gaps that it touches. */
interface End extends Partial<Record<Side, Gap>> {
  readonly weight: number;
}

interface Ends {
  readonly path: Path;
  readonly head: End;
  readonly tail: End;
}

function findGaps(all: readonly Ends[], side: Side): void {
  const rangeOf = ({ path }: Ends): Range => (side === 'old' ? oldRange(path) : newRange(path));
  const low = (ends: Ends): End => (side === 'old' || ends.path.strand > 0 ? ends.head : ends.tail);
  const high = (ends: Ends): End => (low(ends) === ends.head ? ends.tail : ends.head);
  for (const [{ length }, members] of groupBy(all, ({ path }) => path[side])) {
    members.sort((a, b) => rangeOf(a)[0] - rangeOf(b)[0]);
    members.slice(1).forEach((next, index) => {
      const before = members[index]!;
      low(next)[side] = high(before)[side] = { size: rangeOf(next)[0] - rangeOf(before)[1] };
    });
    const [first, last] = [members[0]!, members.at(-1)!];
    const [start, end] = [rangeOf(first)[0], rangeOf(last)[1]];
    low(first)[side] = { size: end > length ? start + length - end : start };
    high(last)[side] = end > length ? low(first)[side] : { size: length - end };
  }
}

function take(gap: Gap): Gap {
  const taken = { size: Math.max(0, gap.size) };
  gap.size = 0;
  return taken;
}

function extended({ path, head, tail }: Ends): Path {
  const [a0, a1] = [path.a0 - head.old!.size, path.a1 + tail.old!.size];
  const [b0, b1] = [path.b0 - head.new!.size, path.b1 + tail.new!.size];
  if (a1 - a0 === path.a1 - path.a0 && b1 - b0 === path.b1 - path.b0) return path;
  const differences = (gap: Block): Block[] =>
    alignEnds(path.old.read(1, gap.a0, gap.a1), path.new.read(path.strand, gap.b0, gap.b1), false).map((block) =>
      shifted(block, gap.a0, gap.b0),
    );
  const before = differences({ a0, a1: path.a0, b0, b1: path.b0 });
  const after = differences({ a0: path.a1, a1, b0: path.b1, b1 });
  return { ...path, a0, a1, b0, b1, blocks: before.concat(path.blocks, after) };
}

/**
 * Gives the residues that no path aligns to a path beside them, as its edits. Each residue of a record that has a path then
 * lies in exactly one. An end with spare residues on both sides chooses first, because they may well be the same place.
 */
export function tile(paths: readonly Path[]): Path[] {
  const all = paths.map((path): Ends => {
    const weight = weightOf(path);
    return { path, head: { weight }, tail: { weight } };
  });
  findGaps(all, 'old');
  findGaps(all, 'new');
  const hasBoth = (end: End): number => Number(end.old!.size > 0 && end.new!.size > 0);
  const ends = all.flatMap(({ head, tail }) => [tail, head]).sort((a, b) => hasBoth(b) - hasBoth(a) || b.weight - a.weight);
  for (const end of ends) [end.old, end.new] = [take(end.old!), take(end.new!)];
  return all.map(extended);
}
