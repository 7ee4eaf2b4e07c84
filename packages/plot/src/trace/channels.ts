import type { Trace } from '@seq/core';
import { path, round } from '../svg/markup.js';
import { clamp, quantile } from '../svg/numbers.js';
import { COLOURS } from '../svg/palette.js';
import type { Row } from './rows.js';

export const BASES = ['A', 'C', 'G', 'T'] as const;

/** The customary green, blue, black and red, in shades that the colour-blind can tell apart. */
export const BASE_COLOURS: Readonly<Record<string, string>> = {
  A: COLOURS.green,
  C: COLOURS.blue,
  G: 'currentColor',
  T: COLOURS.vermilion,
};

const tallest = (trace: Trace, sample: number): number => Math.max(...BASES.map((base) => trace[base][sample] ?? 0));

/** The signal that fills a row. It goes by the peaks of the calls, so that a blob of dye does not flatten them. */
export function fullSignal(trace: Trace, { from, to, calls }: Row): number {
  if (calls.length > 0) {
    const heights = calls.map(({ peak }) => tallest(trace, peak));
    return Math.min(1.04 * quantile(heights, 1), 1.8 * quantile(heights, 0.9));
  }
  const first = Math.max(0, Math.floor(from));
  return quantile(
    Array.from({ length: Math.ceil(to) - first }, (_, index) => tallest(trace, first + index)),
    0.999,
  );
}

/** The four curves of a row, rising from height `bottom`. */
export function drawChannels(
  trace: Trace,
  row: Row,
  frame: { left: number; bottom: number; height: number },
  full: number,
): string {
  const { left, bottom, height } = frame;
  const stride = Math.max(1, Math.floor(0.7 / row.pixelsPerSample));
  return BASES.map((base) => {
    const samples = trace[base];
    const end = Math.min(Math.floor(row.to) + 1, samples.length);
    const points: string[] = [];
    for (let at = Math.max(0, Math.floor(row.from)), before = NaN; at < end; at += stride) {
      // Where samples are closer than pixels, the highest stands for them, and no peak is missed.
      let value = samples[at]!;
      for (let other = at + 1; other < at + stride && other < end; other++) value = Math.max(value, samples[other]!);
      const y = round(bottom - height * clamp(value / full, 0, 1));
      const isFlat = y === before && points.at(-2)?.endsWith(` ${y}`);
      points[points.length - Number(Boolean(isFlat))] = `${round(left + (at - row.from) * row.pixelsPerSample)} ${y}`;
      before = y;
    }
    const stroke = { fill: 'none', stroke: BASE_COLOURS[base], 'stroke-width': 1.2, 'stroke-linejoin': 'round' };
    return points.length > 1 ? path(`M${points.join(' ')}`, stroke) : '';
  }).join('\n');
}
