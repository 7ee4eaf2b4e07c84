import { type Interval, Lanes, merged } from '../layout/lanes.js';
import { path, rule, withTooltip } from '../svg/markup.js';
import { type Band, coverage } from './bands.js';
import type { Dial } from './dial.js';
import { byImportance, dataOf, lookOf, type Mark, type Omissions, tooltipOf } from './marks.js';
import type { Run } from './runs.js';

/** Beyond this many in a band, features are narrower than their outlines, and are merged. */
const MOST_OUTLINED = 300;

/** Features on concentric rings. */
export interface Rings {
  readonly innerRadius: number;
  /** The outer edge of each mark that was drawn. */
  readonly edges: ReadonlyMap<Mark, number>;
  draw(dial: Dial): string;
}

function drawRun(dial: Dial, mark: Mark, run: Run, radius: number, thickness: number): string {
  const pixel = dial.perPixel(radius);
  const blocks = merged(run.blocks, 2 * pixel);
  const pointed = mark.isDirected && run.hasTip ? blocks.at(run.strand > 0 ? -1 : 0) : undefined;
  const shape = (block: Interval): string =>
    dial.sector(block, radius, thickness, block === pointed && block[1] - block[0] >= 4 * pixel ? run.strand : undefined);
  const joint = blocks.length > 1 ? rule(dial.line([run.from, run.to], radius), '.6') : '';
  return withTooltip(tooltipOf(mark), joint + path(blocks.map(shape).join(''), lookOf(mark)), dataOf(mark));
}

/** Arrows that never overlap: the most important next to the ruler, and the rest further out. The lanes take at most `share` of the radius. */
export function laneRings(
  marks: readonly Mark[],
  length: number,
  outerRadius: number,
  omissions: Omissions,
  share: number,
): Rings {
  const circumference = Math.ceil(2 * Math.PI * outerRadius * 0.7);
  const scale = circumference / length;
  const lanes = new Lanes(circumference);
  const placed = marks.toSorted(byImportance).flatMap((mark) =>
    mark.runs.flatMap((run) => {
      const lane = lanes.take(run.from * scale, Math.max(run.to * scale - 1, run.from * scale + 2), Math.floor(outerRadius / 22));
      if (lane === undefined) omissions.undrawn.add(mark);
      return lane === undefined ? [] : { mark, run, lane };
    }),
  );
  const pitch = Math.min(21, (share * outerRadius) / lanes.count);
  const innerRadius = outerRadius - pitch * lanes.count;
  return {
    innerRadius,
    edges: new Map(placed.map(({ mark, lane }) => [mark, innerRadius + (lane + 1) * pitch - 2])),
    draw: (dial) =>
      placed.map(({ mark, run, lane }) => drawRun(dial, mark, run, innerRadius + (lane + 0.5) * pitch, pitch * 0.82)).join('\n'),
  };
}

/** A ring for each band, the first outermost. */
export function bandRings(bands: readonly Band[], marks: readonly Mark[], outerRadius: number, mayMerge: boolean): Rings {
  const pitch = Math.min(22, outerRadius / 13);
  const drawEach = (dial: Dial, some: readonly Mark[], radius: number): string =>
    some.flatMap((mark) => mark.runs.map((run) => drawRun(dial, mark, run, radius, pitch - 3))).join('\n');
  const drawBand = (dial: Dial, band: Band, radius: number): string => {
    const ground = rule(dial.line([0, dial.length], radius), '.05', pitch - 3);
    if (band.marks.length <= MOST_OUTLINED && marks.length <= 2 * MOST_OUTLINED) {
      const order = band.marks.toSorted((a, b) => b.rank - a.rank || b.size - a.size);
      return ground + drawEach(dial, order, radius);
    }
    const least = dial.perPixel(radius) * (band.marks.length > MOST_OUTLINED ? 0.25 : 1);
    const stripes = coverage(band, mayMerge).map(({ colour, blocks, data }) =>
      path(
        merged(blocks, least).reduce((d, block) => d + dial.line(block, radius), ''),
        { stroke: colour, fill: 'none', 'stroke-width': pitch - 3, ...data },
      ),
    );
    const selected = band.marks.filter(({ isSelected }) => isSelected);
    return ground + stripes.join('') + drawEach(dial, selected, radius);
  };
  const edgeOf = new Map(
    bands.flatMap((band, ring) => band.marks.map(({ index }) => [index, outerRadius - ring * pitch - 2] as const)),
  );
  return {
    innerRadius: outerRadius - pitch * bands.length,
    edges: new Map(marks.map((mark) => [mark, edgeOf.get(mark.index)!])),
    draw: (dial) => bands.map((band, index) => drawBand(dial, band, outerRadius - (index + 0.5) * pitch)).join('\n'),
  };
}
