import type { Alphabet } from '@seq/core';
import { grouped } from '@seq/core/toolkit';

export const span = (start: number, end: number): string => `${grouped(start)}–${grouped(end)}`;

export function lengthText({ length, alphabet }: { readonly length: number; readonly alphabet: Alphabet }): string {
  return `${grouped(length)} ${alphabet === 'protein' ? 'aa' : alphabet === 'rna' ? 'nt' : 'bp'}`;
}

export interface Tick {
  readonly position: number;
  readonly text: string;
}

/** At most `most` round positions from `start` to `end`. */
export function ticks(start: number, end: number, most: number): Tick[] {
  const least = Math.max(1, (end - start + 1) / Math.max(1, most));
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= least)!;
  const [unit, suffix] = step >= 1e5 && end >= 1e6 ? [1e6, ' Mb'] : step >= 1000 && end >= 1e4 ? [1000, ' kb'] : [1, ''];
  const found: Tick[] = [];
  for (let position = Math.ceil(start / step) * step; position <= end; position += step) {
    found.push({ position, text: (unit === 1e6 ? String(position / unit) : grouped(position / unit)) + suffix });
  }
  return found;
}

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** The value that `share` of the values lie below, or 0 if there are none. */
export function quantile(values: ArrayLike<number>, share: number): number {
  return Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)] ?? 0;
}
