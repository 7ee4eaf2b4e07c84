import type { Axis } from '../map/axis.js';
import type { Mark } from '../map/marks.js';
import { round } from '../svg/markup.js';
import type { DiffMapOptions } from './input.js';
import type { Lineup } from './lineup.js';

/** The pixels that a ribbon joins. `flipped` is for what changed strand. */
export interface Ribbon {
  top: [from: number, to: number];
  bottom: [from: number, to: number];
  readonly flipped: boolean;
}

export function featureRibbons(older: Mark, newer: Mark, axis: Axis): Ribbon[] {
  // A feature that an origin cuts in one version has more runs there, and each is joined to what the other has.
  return Array.from({ length: Math.max(older.runs.length, newer.runs.length) }, (_, index) => {
    const [a, b] = [older.runs[index] ?? older.runs.at(-1)!, newer.runs[index] ?? newer.runs.at(-1)!];
    return { top: [axis.x(a.from), axis.x(a.to)], bottom: [axis.x(b.from), axis.x(b.to)], flipped: a.strand !== b.strand };
  });
}

/** A chain's ribbon, cut where it crosses the origin of either record. */
export function chainRibbons(
  chain: NonNullable<DiffMapOptions['chains']>[number],
  olds: Lineup,
  news: Lineup,
  axis: Axis,
): Ribbon[] {
  const flipped = chain.strand < 0;
  const sides = [olds.intervals(chain.old), news.intervals(chain.new)].map((intervals, side) => {
    const size = intervals.reduce((total, [from, to]) => total + to - from, 0) || 1;
    const first = (intervals[0]![1] - intervals[0]![0]) / size;
    const isBackwards = side === 1 && flipped;
    /** The pixels between two shares of the way along the chain. */
    function between(start: number, end: number): [number, number] {
      const [low, high] = isBackwards ? [1 - end, 1 - start] : [start, end];
      const base = (low + high) / 2 > first ? intervals[1]![0] - first * size : intervals[0]![0];
      return [axis.x(base + low * size), axis.x(base + high * size)];
    }
    return { cut: isBackwards ? 1 - first : first, between: intervals.length > 1 || first > 0 ? between : undefined };
  });
  const [above, below] = sides.map(({ between }) => between);
  const cuts = [...new Set([0, 1, ...sides.map(({ cut }) => cut)])].sort((a, b) => a - b);
  return above && below
    ? cuts.slice(1).map((end, at) => ({ top: above(cuts[at]!, end), bottom: below(cuts[at]!, end), flipped }))
    : [];
}

/** Neighbours that moved together become one ribbon, so a genome takes few. */
function joined(ribbons: readonly Ribbon[]): Ribbon[] {
  const result: Ribbon[] = [];
  const shift = ({ top, bottom, flipped }: Ribbon): number => (flipped ? bottom[1] + top[0] : bottom[0] - top[0]);
  for (const ribbon of ribbons.toSorted((a, b) => a.top[0] - b.top[0])) {
    const last = result.at(-1);
    if (last?.flipped === ribbon.flipped && ribbon.top[0] <= last.top[1] + 0.3 && Math.abs(shift(last) - shift(ribbon)) < 1) {
      last.top[1] = Math.max(last.top[1], ribbon.top[1]);
      last.bottom = [Math.min(last.bottom[0], ribbon.bottom[0]), Math.max(last.bottom[1], ribbon.bottom[1])];
    } else result.push(ribbon);
  }
  return result;
}

/** Path data for ribbons, from height `top` to height `bottom`. */
export function ribbonPaths(ribbons: readonly Ribbon[], top: number, bottom: number): string[] {
  const middle = round((top + bottom) / 2);
  const widened = ([from, to]: readonly [number, number]): number[] => [round(from), round(Math.max(to, from + 0.5))];
  return joined(ribbons).map((ribbon) => {
    const [a, b] = widened(ribbon.top);
    const [c, d] = ribbon.flipped ? widened(ribbon.bottom).reverse() : widened(ribbon.bottom);
    return `M${a} ${top}C${a} ${middle} ${c} ${middle} ${c} ${bottom}H${d}C${d} ${middle} ${b} ${middle} ${b} ${top}z`;
  });
}
