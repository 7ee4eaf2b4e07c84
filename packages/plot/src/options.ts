import { SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';

/** A stretch of residues or columns, counted from 1 and including both ends. */
export interface PlotRange {
  readonly start: number;
  readonly end: number;
}

/** What every picture takes. */
export interface PlotOptions {
  /** In pixels, from 480 to 20,000; 960 by default. The height follows from the content. */
  readonly width?: number;
  /** `auto`, the default, is light unless the viewer prefers dark. A picture always paints its own background. */
  readonly theme?: 'auto' | 'light' | 'dark';
  /** Replaces the name at the top of the picture. */
  readonly title?: string;
  /** False leaves out the `<style>` element, which a strict Content Security Policy refuses. The theme `auto` is then light. */
  readonly inlineStyle?: boolean;
}

export function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value)) {
    throw new SeqError('invalid-argument', `expected the ${name} ${choices.join(' or ')}, found ${quote(String(value))}`);
  }
}

/** The least width at which a picture can be laid out. */
export const LEAST_WIDTH = 480;

export function widthOf({ width = 960 }: PlotOptions): number {
  if (typeof width === 'number' && width >= LEAST_WIDTH && width <= 20_000) return width;
  throw new SeqError('invalid-argument', `expected a width from 480 to 20000, found ${quote(String(width))}`);
}

/** The range that was asked for, or else everything. */
export function rangeWithin(length: number, range: PlotRange | undefined, record?: string): PlotRange {
  if (!range) return { start: 1, end: length };
  const { start, end } = range;
  if (Number.isInteger(start) && Number.isInteger(end) && start >= 1 && start <= end && end <= length) return range;
  throw new SeqError('out-of-range', `expected a range that runs upwards within 1..${length}, found ${start}..${end}`, {
    record,
  });
}
