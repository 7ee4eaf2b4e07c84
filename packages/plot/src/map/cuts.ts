import { groupBy, grouped, wrongShape } from '@seq/core/toolkit';
import { placeSome } from '../layout/spread.js';
import { type Attributes, point, polyline, rule } from '../svg/markup.js';
import { fitName, label, textWidth } from '../svg/text.js';
import type { Axis } from './axis.js';
import type { Omissions } from './marks.js';
import type { Strip } from './track.js';

/** A cut to show on a map. What `findUniqueCutters` and `findCutSites` in `@seq/utils` give is of this shape. */
export interface MapCutSite {
  readonly enzyme: string;
  /** The plus strand is cut after this base. */
  readonly cutAfter: number;
}

/** The enzymes that cut at one place, under one label. */
export interface Cut {
  readonly position: number;
  readonly name: string;
  /** The name without the position, which would mislead if it were cut short. */
  readonly shortName: string;
  readonly attributes: Attributes;
}

const LONGEST_LABEL = 130;

export function cutsOf(sites: readonly MapCutSite[], length: number): Cut[] {
  const fits = (site: MapCutSite): boolean =>
    typeof site?.enzyme === 'string' && Number.isInteger(site.cutAfter) && site.cutAfter >= 0 && site.cutAfter <= length;
  if (!Array.isArray(sites) || !sites.every(fits)) {
    const found: unknown = Array.isArray(sites) ? sites.filter((site) => !fits(site)) : sites;
    throw wrongShape(`cutSites such as [{ enzyme: 'EcoRI', cutAfter: 1 }], within 1..${length}`, found);
  }
  return [...groupBy<MapCutSite, number>(sites, ({ cutAfter }) => cutAfter)].map(([position, group]) => {
    const enzymes = [...new Set(group.map(({ enzyme }) => enzyme))];
    const attributes = { 'font-style': 'italic', 'fill-opacity': '.72', 'data-cut': position, 'data-enzymes': enzymes.join() };
    return { position, name: `${enzymes.join(', ')} (${grouped(position)})`, shortName: enzymes.join(', '), attributes };
  });
}

/** Upright names above a linear map, each tied to its place on the line below. */
export function cutTrack(cuts: readonly Cut[], axis: Axis, omissions: Omissions): Strip {
  const inView = cuts.filter(({ position }) => position > axis.from && position <= axis.to);
  const room = { gap: 12, low: axis.left, high: axis.right, reach: 160 };
  const placed = placeSome(inView, ({ position }) => axis.x(position), room);
  omissions.cutSites += inView.length - placed.length;
  const textOf = (cut: Cut): string => fitName(cut, LONGEST_LABEL, 11);
  const longest = placed.reduce((most, [cut]) => Math.max(most, textWidth(textOf(cut), 11)), 0);
  const drawOne = (cut: Cut, x: number, foot: number): string => {
    const place = axis.x(cut.position);
    const leader = polyline([
      [x, foot + 3],
      [place, foot + 26],
      [place, foot + 32],
    ]);
    const transform = `rotate(-90 ${point([x, foot])})`;
    return rule(leader, '.4', 0.7) + label(textOf(cut), x, foot, { size: 11 }, { ...cut.attributes, transform });
  };
  return {
    height: placed.length > 0 ? longest + 32 : 0,
    draw: (top) => placed.map(([cut, x]) => drawOne(cut, x, top + longest)).join('\n'),
  };
}
