import { countLeading } from '@seq/core/toolkit';
import { modulo, sum } from '../collections.js';
import type { Strand } from './molecule.js';
import { type Path, weightOf } from './path.js';

/** The paths between two records that stayed where they were, against which the others were inverted or moved. */
export interface Backbone {
  readonly strand: Strand;
  /** In the same order on both sides. On a circle, that order may start anywhere. */
  readonly paths: readonly Path[];
  /** How many of these lie before a path, on the old side and on the new. */
  slotsOf(path: Path): readonly [old: number, new: number];
}

interface Run {
  readonly path: Path;
  readonly weight: number;
  readonly before?: Run;
}

const heavier = (a: Run | undefined, b: Run | undefined): Run | undefined => ((b?.weight ?? -1) > (a?.weight ?? -1) ? b : a);

/** Of paths in their old order, the heaviest choice whose `keyOf` rises too. A Fenwick tree holds the best run below each key. */
function heaviestRise(paths: readonly Path[], keyOf: (path: Path) => number): Path[] {
  const ranks = new Map(paths.toSorted((a, b) => keyOf(a) - keyOf(b)).map((path, index) => [path, index + 1]));
  const tree = new Array<Run | undefined>(paths.length + 1);
  let best: Run | undefined;
  for (const path of paths) {
    let before: Run | undefined;
    for (let at = ranks.get(path)! - 1; at > 0; at -= at & -at) before = heavier(before, tree[at]);
    const run = { path, before, weight: (before?.weight ?? 0) + weightOf(path) };
    for (let at = ranks.get(path)!; at < tree.length; at += at & -at) tree[at] = heavier(tree[at], run);
    best = heavier(best, run);
  }
  const chosen: Path[] = [];
  for (let run = best; run; run = run.before) chosen.push(run.path);
  return chosen.reverse();
}

function backboneOn(strand: Strand, all: readonly Path[]): Backbone {
  const own = all.filter((path) => path.strand === strand);
  const { old: older, new: newer } = all[0]!;
  // A circle is read from its heaviest path, which surely stayed.
  const anchor = older.circular || newer.circular ? own.toSorted((a, b) => weightOf(b) - weightOf(a))[0] : undefined;
  const oldKey = ({ core }: Path): number => modulo(core.a0 - (anchor?.core.a0 ?? 0), older.length);
  const newKey = ({ core, strand: its }: Path): number =>
    modulo((its === strand ? core.b0 : newer.length - core.b1) - (anchor?.core.b0 ?? 0), newer.length);
  const paths = heaviestRise(
    own.sort((a, b) => oldKey(a) - oldKey(b)),
    newKey,
  );
  const slot = (keyOf: typeof oldKey, path: Path): number => countLeading(paths, (other) => keyOf(other) <= keyOf(path));
  return { strand, paths, slotsOf: (path) => [slot(oldKey, path), slot(newKey, path)] };
}

/** Whether both records still start and end with the same residues. */
function keepsEnds({ paths }: Backbone): boolean {
  const startsBoth = ({ a0, b0 }: Path): boolean => a0 === 0 && b0 === 0;
  const endsBoth = (path: Path): boolean => path.a1 === path.old.length && path.b1 === path.new.length;
  const crossesBoth = (path: Path): boolean => path.a1 > path.old.length && path.b1 > path.new.length;
  return (paths.some(startsBoth) && paths.some(endsBoth)) || paths.some(crossesBoth);
}

/** `paths` all join the same two records. */
export function backboneOf(paths: readonly Path[]): Backbone {
  if (paths.length === 1) return { strand: paths[0]!.strand, paths, slotsOf: () => [0, 0] };
  const [forward, reverse] = [backboneOn(1, paths), backboneOn(-1, paths)];
  return keepsEnds(forward) || sum(forward.paths, weightOf) >= sum(reverse.paths, weightOf) ? forward : reverse;
}
