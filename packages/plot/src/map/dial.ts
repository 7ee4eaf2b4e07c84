import type { Interval } from '../layout/lanes.js';
import { point, type Point, polyline, round, rule } from '../svg/markup.js';
import { ticks } from '../svg/numbers.js';
import { label, textWidth } from '../svg/text.js';

/** Lays a circular molecule clockwise around a centre, with its origin at the top. */
export class Dial {
  constructor(
    readonly length: number,
    readonly x: number,
    readonly y: number,
  ) {}

  /** In radians from the top, less than a full turn. */
  angle(position: number): number {
    const turns = position / this.length;
    return 2 * Math.PI * (turns - Math.floor(turns));
  }

  at(position: number, radius: number): Point {
    const angle = this.angle(position);
    return [this.x + radius * Math.sin(angle), this.y - radius * Math.cos(angle)];
  }

  /** How many residues one pixel covers. */
  perPixel(radius: number): number {
    return this.length / (2 * Math.PI * radius);
  }

  /** Path data that goes on from `from` to `to`. One arc cannot make a whole circle, and is unsteady near a half. */
  arc(from: number, to: number, radius: number): string {
    const count = Math.ceil((3 * Math.abs(to - from)) / this.length);
    let d = '';
    for (let step = 1; step <= count; step++) {
      d += `A${round(radius)} ${round(radius)} 0 0 ${Number(to > from)} ${point(this.at(from + ((to - from) * step) / count, radius))}`;
    }
    return d;
  }

  line([from, to]: Interval, radius: number): string {
    return `M${point(this.at(from, radius))}${this.arc(from, to, radius)}`;
  }

  /** Path data for a stretch of a ring. With a `strand`, it is an arrow. */
  sector([from, to]: Interval, radius: number, thickness: number, strand?: 1 | -1): string {
    const [tail, tip] = strand === -1 ? [to, from] : [from, to];
    const neck = strand ? tip - strand * Math.min(to - from, 9 * this.perPixel(radius)) : tip;
    const [outer, inner] = [radius + thickness / 2, radius - thickness / 2];
    const head = `${strand ? `L${point(this.at(tip, radius))}` : ''}L${point(this.at(neck, inner))}`;
    return `M${point(this.at(tail, outer))}${this.arc(tail, neck, outer)}${head}${this.arc(neck, tail, inner)}z`;
  }

  /** A circle with ticks and numbers inside it. */
  ruler(radius: number): string {
    // A number just before the origin would crowd it.
    const marks = ticks(1, this.length, Math.min(12, radius / 14)).filter(({ position }) => position < this.length * 0.96);
    const lines = [{ position: 0 }, ...marks].map(({ position }) =>
      polyline([this.at(position, radius), this.at(position, radius - (position ? 5 : 11))]),
    );
    const numbers = marks.map(({ position, text }) => {
      const [[x, y], angle] = [this.at(position, radius - 8), this.angle(position)];
      const style = { size: 11, anchor: 'middle', muted: true } as const;
      return label(text, x - (Math.sin(angle) * textWidth(text, 11)) / 2, y + Math.cos(angle) * 7, style);
    });
    return rule(this.line([0, this.length], radius) + lines.join(''), '.6', 1.2) + numbers.join('');
  }
}
