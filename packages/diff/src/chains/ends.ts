import { groupBy } from '../collections.js';
import { newRange, oldRange, type Path, type Range } from './path.js';

export type Side = 'old' | 'new';

/** Residues between two paths, or between a path and the end of its record. */
export interface Gap {
  size: number;
  readonly ends: readonly End[];
}

/** One end of a path, and the gaps that it touches. */
export interface End extends Partial<Record<Side, Gap>> {
  readonly path: Path;
  readonly isHead: boolean;
  /** By how many matching residues it has moved outwards, or if negative, inwards. */
  growth: number;
}

export interface Ends {
  readonly head: End;
  readonly tail: End;
}

/** How many breakpoints may move together. A move has three. */
const MOST_BREAKPOINTS = 4;
/** An end keeps this many matching residues. */
const LEAST_KEPT = 8;

function findGaps(all: readonly Ends[], side: Side): void {
  const rangeOf = ({ head }: Ends): Range => (side === 'old' ? oldRange(head.path) : newRange(head.path));
  const low = (ends: Ends): End => (side === 'old' || ends.head.path.strand > 0 ? ends.head : ends.tail);
  const high = (ends: Ends): End => (low(ends) === ends.head ? ends.tail : ends.head);
  function addGap(size: number, ...ends: End[]): void {
    const gap = { size, ends };
    for (const end of ends) end[side] = gap;
  }
  for (const [{ length }, members] of groupBy(all, ({ head }) => head.path[side])) {
    members.sort((a, b) => rangeOf(a)[0] - rangeOf(b)[0]);
    members.slice(1).forEach((next, at) => addGap(rangeOf(next)[0] - rangeOf(members[at]!)[1], high(members[at]!), low(next)));
    const [first, last] = [members[0]!, members.at(-1)!];
    const [start, end] = [rangeOf(first)[0], rangeOf(last)[1]];
    if (end > length) addGap(start + length - end, high(last), low(first));
    else {
      addGap(start, low(first));
      addGap(length - end, high(last));
    }
  }
}

function canGrow({ path, isHead, growth }: End): boolean {
  const [a, b] = isHead ? [path.a0 - growth - 1, path.b0 - growth - 1] : [path.a1 + growth, path.b1 + growth];
  return path.old.read(1, a, a + 1) === path.new.read(path.strand, b, b + 1);
}

function canShrink({ path: { a0, a1, blocks }, isHead, growth }: End): boolean {
  const matching = blocks.length === 0 ? (a1 - a0) / 2 : isHead ? blocks[0]!.a0 - a0 : a1 - blocks.at(-1)!.a1;
  return matching + growth > LEAST_KEPT;
}

const across = (end: End, side: Side): End | undefined => end[side]!.ends.find((other) => other !== end);

/**
 * Lets an end take one spare residue of the old side. The new residue that it needs may be another end's, which then gives way
 * on both sides, and so on until a spare new residue is reached. Says whether one was.
 */
function shiftBreakpoints(first: End): boolean {
  const [growing, shrinking]: [End[], End[]] = [[], []];
  for (let end: End | undefined = first; end && growing.length < MOST_BREAKPOINTS && !growing.includes(end) && canGrow(end);) {
    growing.push(end);
    if (end.new!.size > 0) {
      for (const one of growing) one.growth++;
      for (const one of shrinking) one.growth--;
      first.old!.size--;
      end.new!.size--;
      return true;
    }
    const rival = across(end, 'new');
    if (!rival || !canShrink(rival)) return false;
    shrinking.push(rival);
    end = across(rival, 'old');
  }
  return false;
}

/**
 * The ends of paths that do not overlap, with the gaps between them. Bases that match by chance let a breakpoint lie in several
 * places, and one wrong choice would leave a few bases deleted here and inserted there. So they are moved to leave fewest.
 */
export function endsOf(paths: readonly Path[]): Ends[] {
  const all = paths.map((path): Ends => ({ head: { path, isHead: true, growth: 0 }, tail: { path, isHead: false, growth: 0 } }));
  findGaps(all, 'old');
  findGaps(all, 'new');
  for (const { head, tail } of all) for (const end of [head, tail]) while (end.old!.size > 0 && shiftBreakpoints(end));
  return all;
}
