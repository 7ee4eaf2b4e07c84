import type { Axis } from '../map/axis.js';
import type { Mark } from '../map/marks.js';
import { round } from '../svg/markup.js';

/** The pixels that a ribbon joins. `flipped` is for a feature that changed strand. */
interface Ribbon {
  top: [from: number, to: number];
  bottom: [from: number, to: number];
  readonly flipped: boolean;
}

function ribbonsOf(older: Mark, newer: Mark, axis: Axis): Ribbon[] {
  // A feature that an origin cuts in one version has more runs there, and each is joined to what the other has.
  return Array.from({ length: Math.max(older.runs.length, newer.runs.length) }, (_, index) => {
    const [a, b] = [older.runs[index] ?? older.runs.at(-1)!, newer.runs[index] ?? newer.runs.at(-1)!];
    return { top: [axis.x(a.from), axis.x(a.to)], bottom: [axis.x(b.from), axis.x(b.to)], flipped: a.strand !== b.strand };
  });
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

/** Path data for the ribbons between matched features, from height `top` to height `bottom`. */
export function ribbonPaths(pairs: readonly (readonly [Mark, Mark])[], axis: Axis, top: number, bottom: number): string[] {
  const middle = round((top + bottom) / 2);
  const widened = ([from, to]: readonly [number, number]): number[] => [round(from), round(Math.max(to, from + 0.5))];
  return joined(pairs.flatMap(([older, newer]) => ribbonsOf(older, newer, axis))).map((ribbon) => {
    const [a, b] = widened(ribbon.top);
    const [c, d] = ribbon.flipped ? widened(ribbon.bottom).reverse() : widened(ribbon.bottom);
    return `M${a} ${top}C${a} ${middle} ${c} ${middle} ${c} ${bottom}H${d}C${d} ${middle} ${b} ${middle} ${b} ${top}z`;
  });
}
