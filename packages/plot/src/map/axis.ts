import type { Interval } from '../layout/lanes.js';
import { rule, round } from '../svg/markup.js';
import { clamp, ticks } from '../svg/numbers.js';
import { label, textWidth } from '../svg/text.js';

/** Lays the residues between `from` and `to` along the pixels between `left` and `right`. */
export class Axis {
  constructor(
    readonly from: number,
    readonly to: number,
    readonly left: number,
    readonly right: number,
  ) {}

  x(position: number): number {
    return (
      this.left + ((clamp(position, this.from, this.to) - this.from) / (this.to - this.from || 1)) * (this.right - this.left)
    );
  }

  /** Whether any of an interval is in view. A site between two residues is an empty interval. */
  shows([from, to]: Interval): boolean {
    return from === to ? from >= this.from && to <= this.to : to > this.from && from < this.to;
  }

  /** A line as far as `end`, with numbers below it (`side` 1) or above it (-1). */
  ruler(y: number, side: 1 | -1, end: number = this.to): string {
    let line = `M${round(this.left)} ${round(y)}H${round(this.x(end))}`;
    let numbers = '';
    let free = 0;
    for (const { position, text } of ticks(this.from + 1, this.to, (this.right - this.left) / 75)) {
      if (position > end) break;
      const [x, half] = [this.x(position - 0.5), textWidth(text, 11) / 2];
      const middle = clamp(x, this.left - 20 + half, this.right + 20 - half);
      line += `M${round(x)} ${round(y)}v${4 * side}`;
      if (middle - half < free) continue;
      numbers += label(text, middle, y + 13 * side, { size: 11, anchor: 'middle', muted: true });
      free = middle + half + 4;
    }
    return rule(line, '.6') + numbers;
  }
}
