import type { Trace } from '@seq/core';
import { BASES } from '@seq/core/toolkit';
import { onStrand } from '../bases.js';
import { highest, quantile } from '../numbers.js';
import { NO_CALL } from '../place/facing.js';
import { COLOURS, tag, tenths } from './markup.js';

/** The customary green, blue, black and red. */
export const BASE_COLOURS: Readonly<Record<string, string>> = {
  A: COLOURS.good,
  C: COLOURS.forward,
  G: 'currentColor',
  T: COLOURS.bad,
};

/** The most samples that are drawn on each side of a peak. */
const MOST_SAMPLES = 20;

export interface Frame {
  /** The middle of the first column. */
  readonly left: number;
  readonly pitch: number;
  readonly bottom: number;
  readonly height: number;
}

/** The samples of one call, from halfway to the peak before to halfway to the next, each with its offset in columns. */
function samplesOf({ peaks }: Trace, call: number, strand: 1 | -1): [sample: number, offset: number][] {
  const peak = peaks[call]!;
  const reach = (side: number): number =>
    Math.min(MOST_SAMPLES, Math.max(1, Math.abs((peaks[call + side] ?? peak + 10) - peak) / 2));
  const [before, after] = [reach(-strand), reach(strand)];
  const samples: [number, number][] = [];
  for (let step = -Math.floor(before); step <= after; step++)
    samples.push([peak + strand * step, step / (step < 0 ? before : after) / 2]);
  return samples;
}

/** The four channels on the reference's strand, stretched so that each peak stands in its call's column. */
export function drawCurves(trace: Trace, calls: readonly (number | undefined)[], strand: 1 | -1, frame: Frame): string {
  const { left, pitch, bottom, height } = frame;
  const drawn = calls.map((call) =>
    call !== undefined && call !== NO_CALL && (trace.peaks[call] ?? -1) >= 0 ? call : undefined,
  );
  const tallest = drawn.flatMap((call) =>
    call === undefined ? [] : highest(BASES.map((base) => trace[base][trace.peaks[call]!] ?? 0)),
  );
  const full = Math.max(1, Math.min(1.05 * highest(tallest), 1.8 * quantile(tallest, 0.8)));
  return BASES.map((base) => {
    const strokes = drawn.map((call, column) => {
      if (call === undefined) return '';
      const points = samplesOf(trace, call, strand).map(([sample, offset]) => {
        const level = Math.max(0, Math.min(1, (trace[base][sample] ?? 0) / full));
        return [Math.round(left + (column + offset) * pitch), tenths(bottom - height * level)] as const;
      });
      const turning = points.filter(([, y], index) => y !== points[index - 1]?.[1] || y !== points[index + 1]?.[1]);
      return `${drawn[column - 1] === call - strand ? ' ' : 'M'}${turning.flat().join(' ')}`;
    });
    const stroke = BASE_COLOURS[onStrand(base, strand)];
    return tag('path', { d: strokes.join(''), fill: 'none', stroke, 'stroke-width': 1.2, 'stroke-linejoin': 'round' });
  }).join('');
}
