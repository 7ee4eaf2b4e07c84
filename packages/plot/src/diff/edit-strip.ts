import { type Interval, merged } from '../layout/lanes.js';
import type { Axis } from '../map/axis.js';
import type { Strip } from '../map/track.js';
import { box, path } from '../svg/markup.js';
import { COLOURS } from '../svg/palette.js';
import { label } from '../svg/text.js';
import type { DiffMapOptions } from './input.js';
import type { Lineup } from './lineup.js';

const HEIGHT = 14;
const LEAST_TICK = 3;
/** An edit at least this many pixels wide is drawn to scale. */
const WIDE = 2;

/** A tick for each small edit, taller where several share a pixel, and a bar for each stretch that only this side has. */
export function editStrip(edits: NonNullable<DiffMapOptions['edits']>, lineup: Lineup, axis: Axis): Strip {
  const counts = new Map<number, number>();
  const wide: Interval[] = [];
  for (const edit of edits) {
    for (const [from, to] of lineup.intervals(edit[lineup.side])) {
      const [left, right] = [axis.x(from), axis.x(to)];
      if (right - left >= WIDE && to - from > 1) wide.push([left, right]);
      else counts.set(Math.floor(left), (counts.get(Math.floor(left)) ?? 0) + 1);
    }
  }
  const most = Math.max(1, ...counts.values());
  const width = counts.size < 100 ? 2 : 1;
  function draw(top: number): string {
    const ticks = Array.from(counts, ([x, count]) => {
      const height = Math.max(LEAST_TICK, HEIGHT * Math.sqrt(count / most));
      return box(x, lineup.side === 'old' ? top + HEIGHT - height : top, width, height);
    });
    const bars = merged(wide, WIDE).map(([from, to]) => box(from, top + 3, to - from, HEIGHT - 6));
    return [
      path(box(axis.left, top, axis.x(lineup.length) - axis.left, HEIGHT), { 'fill-opacity': '.05' }),
      path(bars.join(''), { fill: lineup.side === 'old' ? COLOURS.vermilion : COLOURS.green }),
      path(ticks.join(''), { 'fill-opacity': '.8' }),
      label('edits', axis.left - 8, top + HEIGHT / 2, { size: 11, anchor: 'end', muted: true }),
    ].join('');
  }
  return { height: HEIGHT + 4, draw: (top) => draw(top + 2) };
}
