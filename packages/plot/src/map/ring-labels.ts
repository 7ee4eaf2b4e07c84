import { placeSome } from '../layout/spread.js';
import { point, type Point, polyline, round, rule } from '../svg/markup.js';
import { fitText, label, textWidth } from '../svg/text.js';
import { middleOf } from './bands.js';
import { Dial } from './dial.js';
import type { Mark } from './marks.js';

/** Names around a circle. */
export interface RingLabels {
  readonly named: readonly Mark[];
  /** How far they reach above and below the centre. */
  readonly above: number;
  readonly below: number;
  /** `edges` says where each mark's leader starts. */
  draw(dial: Dial, edges: ReadonlyMap<Mark, number>): string;
}

const LINE_HEIGHT = 15;

/** Level text down both sides, as on a plasmid map. Earlier marks get room first. */
export function levelLabels(marks: readonly Mark[], length: number, radius: number, halfWidth: number): RingLabels {
  const centred = new Dial(length, 0, 0);
  const isRight = (mark: Mark): boolean => centred.angle(middleOf(mark)) < Math.PI;
  const [across, tall] = [radius + 30, radius + 24 + Math.min(60, marks.length * 1.2)];
  const wanted = (mark: Mark): number => centred.at(middleOf(mark), tall - 4)[1];
  const room = { gap: LINE_HEIGHT, low: -tall, high: tall, reach: radius * 0.5 };
  const placed = [true, false].flatMap((side) =>
    placeSome(
      marks.filter((mark) => isRight(mark) === side),
      wanted,
      room,
    ),
  );
  const drawOne = (dial: Dial, mark: Mark, dy: number, edge: number): string => {
    const side = isRight(mark) ? 1 : -1;
    const dx = Math.max(10, across * Math.sqrt(Math.max(0, 1 - (dy / (tall + 6)) ** 2)));
    const end: Point = [dial.x + side * dx, dial.y + dy];
    const [start, rim, bend] = [edge, radius + 2, radius + 20].map((distance) => dial.at(middleOf(mark), distance));
    const text = fitText(mark.name, halfWidth - dx - 12);
    return (
      rule(`${polyline([start!, rim!])}Q${point(bend!)} ${point(end)}`, '.4', 0.8) +
      label(text, end[0] + side * 4, end[1], side > 0 ? {} : { anchor: 'end' })
    );
  };
  const reach = (sign: number): number => placed.reduce((most, [, dy]) => Math.max(most, sign * dy + 8), radius + 20);
  return {
    named: placed.map(([mark]) => mark),
    above: reach(-1),
    below: reach(1),
    draw: (dial, edges) => placed.map(([mark, dy]) => drawOne(dial, mark, dy, edges.get(mark)!)).join('\n'),
  };
}

/** Text along the radii, which fits several times as many, as on a genome map. `pitch` is their spacing. */
export function radialLabels(marks: readonly Mark[], length: number, radius: number, longest: number, pitch: number): RingLabels {
  const centred = new Dial(length, 0, 0);
  const start = radius + 24;
  const perPixel = centred.perPixel(start);
  const wanted = (mark: Mark): number => centred.angle(middleOf(mark)) * start;
  const room = { gap: pitch, low: pitch / 2, high: 2 * Math.PI * start - pitch / 2, reach: pitch > 20 ? 10 : 70 };
  const placed = placeSome(marks, wanted, room).map(([mark, along]) => ({
    mark,
    position: along * perPixel,
    text: fitText(mark.name, longest, 11),
  }));
  const drawOne = (dial: Dial, { mark, position, text }: (typeof placed)[number], edge: number): string => {
    const degrees = (dial.angle(position) * 180) / Math.PI;
    const [x, y] = dial.at(position, start);
    const leader = polyline([
      dial.at(middleOf(mark), edge),
      dial.at(middleOf(mark), radius + 4),
      dial.at(position, start - 7),
      dial.at(position, start - 3),
    ]);
    const transform = `rotate(${round(degrees < 180 ? degrees - 90 : degrees + 90)} ${point([x, y])})`;
    return rule(leader, '.4', 0.7) + label(text, x, y, degrees < 180 ? { size: 11 } : { size: 11, anchor: 'end' }, { transform });
  };
  const reach = (sign: number): number =>
    placed.reduce(
      (most, { position, text }) => Math.max(most, sign * centred.at(position, start + textWidth(text, 11))[1] + 6),
      start,
    );
  return {
    named: placed.map(({ mark }) => mark),
    above: reach(-1),
    below: reach(1),
    draw: (dial, edges) => placed.map((entry) => drawOne(dial, entry, edges.get(entry.mark)!)).join('\n'),
  };
}
