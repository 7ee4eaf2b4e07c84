import { placeSome } from '../layout/spread.js';
import { type Attributes, point, type Point, polyline, round, rule } from '../svg/markup.js';
import { fitName, label, textWidth } from '../svg/text.js';
import { Dial } from './dial.js';

/** A name for a place on a circle. */
export interface Tag {
  readonly name: string;
  readonly shortName?: string;
  readonly position: number;
  /** How far from the centre its leader starts. */
  readonly edge: number;
  readonly attributes: Attributes;
}

/** Names around a circle. */
export interface RingLabels {
  readonly named: readonly Tag[];
  /** How far they reach above and below the centre. */
  readonly above: number;
  readonly below: number;
  draw(dial: Dial): string;
}

const LINE_HEIGHT = 15;

/** Path data from a tag's place to its label. Where the label is more than `near` radians away, the line goes round the rings and not across. */
function leader(dial: Dial, { position, edge }: Tag, radius: number, end: Point, near: number = 0.45): string {
  const [start, rim, bend] = [edge, radius + 2, radius + 20].map((distance) => dial.at(position, distance));
  const angle = (Math.atan2(end[0] - dial.x, dial.y - end[1]) + 2 * Math.PI) % (2 * Math.PI);
  const turn = angle - dial.angle(position);
  if (Math.abs(turn) < near) return `${polyline([start!, rim!])}Q${point(bend!)} ${point(end)}`;
  // Of two lines that go the same way, the one that has further to go keeps further in.
  const orbit = radius + Math.max(4, 18 - 9 * Math.abs(turn));
  const exit = position + ((turn - 0.12 * Math.sign(turn)) * dial.length) / (2 * Math.PI);
  return `${polyline([start!, dial.at(position, orbit)])}${dial.arc(position, exit, orbit)}L${point(end)}`;
}

/** Level text down both sides, as on a plasmid map. Earlier tags get room first, and may move by `stray` radii. */
export function levelLabels(tags: readonly Tag[], length: number, radius: number, halfWidth: number, stray: number): RingLabels {
  const centred = new Dial(length, 0, 0);
  const isRight = (tag: Tag): boolean => centred.angle(tag.position) < Math.PI;
  const [across, tall] = [radius + 30, radius + 24 + Math.min(60, tags.length * 1.2)];
  const wanted = (tag: Tag): number => centred.at(tag.position, tall - 4)[1];
  const room = { gap: LINE_HEIGHT, low: -tall, high: tall, reach: radius * stray };
  const placed = [true, false].flatMap((side) =>
    placeSome(
      tags.filter((tag) => isRight(tag) === side),
      wanted,
      room,
    ),
  );
  const drawOne = (dial: Dial, tag: Tag, dy: number): string => {
    const side = isRight(tag) ? 1 : -1;
    const dx = Math.max(10, across * Math.sqrt(Math.max(0, 1 - (dy / (tall + 6)) ** 2)));
    const end: Point = [dial.x + side * dx, dial.y + dy];
    const text = fitName(tag, halfWidth - dx - 12);
    return (
      rule(leader(dial, tag, radius, end), '.4', 0.8) +
      label(text, end[0] + side * 4, end[1], side > 0 ? {} : { anchor: 'end' }, tag.attributes)
    );
  };
  const reach = (sign: number): number => placed.reduce((most, [, dy]) => Math.max(most, sign * dy + 8), radius + 20);
  return {
    named: placed.map(([tag]) => tag),
    above: reach(-1),
    below: reach(1),
    draw: (dial) => placed.map(([tag, dy]) => drawOne(dial, tag, dy)).join('\n'),
  };
}

/** Text along the radii, which fits several times as many, as on a genome map. `pitch` is their spacing. With `mayStray`, they fan out far from a crowded place rather than be left out. */
export function radialLabels(
  tags: readonly Tag[],
  length: number,
  radius: number,
  longest: number,
  pitch: number,
  mayStray: boolean,
): RingLabels {
  const centred = new Dial(length, 0, 0);
  const start = radius + 24;
  const perPixel = centred.perPixel(start);
  const wanted = (tag: Tag): number => centred.angle(tag.position) * start;
  const room = {
    gap: pitch,
    low: pitch / 2,
    high: 2 * Math.PI * start - pitch / 2,
    reach: mayStray ? 1.3 * radius : pitch > 20 ? 10 : 70,
  };
  const placed = placeSome(tags, wanted, room).map(([tag, along]) => ({
    tag,
    position: along * perPixel,
    text: fitName(tag, longest, 11),
  }));
  const drawOne = (dial: Dial, { tag, position, text }: (typeof placed)[number]): string => {
    const degrees = (dial.angle(position) * 180) / Math.PI;
    const [x, y] = dial.at(position, start);
    const [rim, foot] = [dial.at(tag.position, radius + 4), dial.at(position, start - 3)];
    const isFar = Math.abs(position - tag.position) > 71 * perPixel;
    const line = isFar
      ? leader(dial, tag, radius, foot, 0)
      : polyline([dial.at(tag.position, tag.edge), rim, dial.at(position, start - 7), foot]);
    const transform = `rotate(${round(degrees < 180 ? degrees - 90 : degrees + 90)} ${point([x, y])})`;
    return (
      rule(line, '.4', 0.7) +
      label(text, x, y, degrees < 180 ? { size: 11 } : { size: 11, anchor: 'end' }, { ...tag.attributes, transform })
    );
  };
  const reach = (sign: number): number =>
    placed.reduce(
      (most, { position, text }) => Math.max(most, sign * centred.at(position, start + textWidth(text, 11))[1] + 6),
      start,
    );
  return {
    named: placed.map(({ tag }) => tag),
    above: reach(-1),
    below: reach(1),
    draw: (dial) => placed.map((entry) => drawOne(dial, entry)).join('\n'),
  };
}
