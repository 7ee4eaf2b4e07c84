import { type Interval, Lanes, merged } from '../layout/lanes.js';
import { inkOn } from '../svg/colour.js';
import { box, path, polyline, round, rule, withTooltip } from '../svg/markup.js';
import { clamp } from '../svg/numbers.js';
import { fitText, label, textWidth } from '../svg/text.js';
import type { Axis } from './axis.js';
import { byImportance, dataOf, lookOf, type Mark, type Omissions, tooltipOf } from './marks.js';
import type { Run } from './runs.js';

const HEIGHT = 16;
const LABEL_HEIGHT = 14;
const LABEL_SIZE = 11;
const TIP = 8;
const MOST_LANES = 24;

/** Something laid out whose place on the sheet is still open. */
export interface Strip {
  readonly height: number;
  draw(top: number): string;
}

interface Arrow {
  readonly mark: Mark;
  readonly run: Run;
  /** In pixels. */
  readonly blocks: readonly Interval[];
  readonly line: Interval;
  readonly lane: number;
  readonly text?: { readonly value: string; readonly x: number; readonly isInside: boolean };
}

export interface TrackStyle {
  /** Labels stop once this many lanes are full; unlabelled arrows get more. */
  readonly labelledLanes: number;
  /** Puts the first lane at the bottom, and labels above their arrows. */
  readonly growsUp?: boolean;
}

function place(mark: Mark, run: Run, axis: Axis, lanes: Lanes, style: TrackStyle): Arrow | undefined {
  const inView = run.blocks.filter((block) => axis.shows(block));
  const blocks = merged(
    inView.map(([from, to]) => [axis.x(from), axis.x(to)]),
    2,
  );
  const line: Interval = [axis.x(run.from), axis.x(run.to)];
  const [from, to] = [line[0], Math.max(line[1], line[0] + 3)];
  const arrow = (lane: number | undefined, text?: Arrow['text']): Arrow | undefined =>
    lane === undefined ? undefined : { mark, run, blocks, line, lane, text };
  const widest = blocks.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a), [0, 0]);
  const room = widest[1] - widest[0] - (mark.isDirected ? TIP + 2 : 6);
  const value = fitText(mark.name, Math.max(170, room), LABEL_SIZE);
  const half = textWidth(value, LABEL_SIZE) / 2;
  if (value && 2 * half <= room) {
    const x = (widest[0] + widest[1]) / 2 - (mark.isDirected ? 2 * run.strand : 0);
    return arrow(lanes.take(from + 1, to - 1, MOST_LANES), { value, x, isInside: true });
  }
  if (value && !mark.isQuiet) {
    const x = clamp((from + to) / 2, axis.left + half, axis.right - half);
    const lane = lanes.take(Math.min(from + 1, x - half - 4), Math.max(to - 1, x + half + 4), style.labelledLanes);
    if (lane !== undefined) return arrow(lane, { value, x, isInside: false });
  }
  return arrow(lanes.take(from + 1, to - 1, MOST_LANES));
}

function outline({ mark, run, blocks }: Arrow, axis: Axis, top: number): string {
  const isTipInView = run.strand > 0 ? run.to <= axis.to : run.from >= axis.from;
  const pointed = mark.isDirected && run.hasTip && isTipInView ? blocks.at(run.strand > 0 ? -1 : 0) : undefined;
  const shapes = blocks.map((block) => {
    const [from, to] = block;
    if (block !== pointed || to - from < 4) return box(from, top, to - from, HEIGHT);
    const [tail, tip] = run.strand > 0 ? [from, to] : [to, from];
    const neck = tip - run.strand * Math.min(TIP, to - from);
    return `${polyline([
      [tail, top],
      [neck, top],
      [tip, top + HEIGHT / 2],
      [neck, top + HEIGHT],
      [tail, top + HEIGHT],
    ])}z`;
  });
  return shapes.join('');
}

function draw(arrow: Arrow, axis: Axis, top: number, growsUp: boolean): string {
  const { mark, run, line, text } = arrow;
  const middle = top + HEIGHT / 2;
  const joint = run.blocks.length > 1 ? rule(`M${round(line[0])} ${round(middle)}H${round(line[1])}`, '.6') : '';
  const style = { size: LABEL_SIZE, anchor: 'middle' } as const;
  const name = !text
    ? ''
    : text.isInside
      ? label(text.value, text.x, middle, style, { fill: inkOn(mark.colour) })
      : label(text.value, text.x, middle + (growsUp ? -15.5 : 15), style);
  return withTooltip(tooltipOf(mark), joint + path(outline(arrow, axis, top), lookOf(mark)) + name, dataOf(mark));
}

/** Arrows in lanes, each with its name inside or beside it, so that nothing overlaps. */
export function arrowTrack(marks: readonly Mark[], axis: Axis, style: TrackStyle, omissions: Omissions): Strip {
  const { growsUp = false } = style;
  const lanes = new Lanes(axis.right + 20);
  const arrows: Arrow[] = [];
  for (const mark of marks.toSorted(byImportance)) {
    for (const run of mark.runs.filter(({ from, to }) => axis.shows([from, to]))) {
      const arrow = place(mark, run, axis, lanes, style);
      if (arrow) arrows.push(arrow);
      else omissions.undrawn.add(mark);
      if (arrow && !arrow.text && mark.name && !mark.isQuiet) omissions.unlabelled.add(mark);
    }
  }
  const labelled = new Set(arrows.filter(({ text }) => text && !text.isInside).map(({ lane }) => lane));
  const offsets = [0];
  for (let lane = 0; lane < lanes.count; lane++)
    offsets.push(offsets[lane]! + HEIGHT + 4 + (labelled.has(lane) ? LABEL_HEIGHT : 0));
  const height = offsets.at(-1)!;
  const topOf = (lane: number): number => (growsUp ? height - offsets[lane]! - HEIGHT : offsets[lane]!);
  return { height, draw: (top) => arrows.map((arrow) => draw(arrow, axis, top + topOf(arrow.lane), growsUp)).join('\n') };
}
