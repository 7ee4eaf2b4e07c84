// Columns 1 and 2: a 5' and a 3' position, so that the minus strand counts down.
import { SeqError } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Segment } from '../segment.js';

/** One line's positions. A single residue shows no strand unless a sixth column names it. */
export interface Interval {
  readonly from: number;
  readonly to: number;
  readonly isOpen: readonly [fivePrime: boolean, threePrime: boolean];
  readonly isSite: boolean;
  readonly strand?: 1 | -1;
}

export function readInterval(
  [first = '', second = '', , , , side = '']: readonly string[],
  offset: number,
  line: number,
): Interval {
  const position = (text: string, column: number): number => {
    const value = Number((column === 1 ? /^[<>]?(\d{1,15})\^?$/ : /^[<>]?(\d{1,15})$/).exec(text)?.[1]) + offset;
    if (value >= 1) return value;
    throw new SeqError('syntax', `expected a position from 1 up in column ${column}, found ${quote(text)}`, { line });
  };
  const [from, to] = [position(first, 1), position(second, 2)];
  const named = /^(minus|complement|-)$/.test(side) ? -1 : /^(plus|\+)$/.test(side) ? 1 : undefined;
  const strand = named ?? (from === to ? undefined : from < to ? 1 : -1);
  return { from, to, isOpen: [/^[<>]/.test(first), /^[<>]/.test(second)], isSite: first.endsWith('^'), strand };
}

/** A single residue lies on the strand of the feature's other parts. */
export function segmentsOf(intervals: readonly Interval[]): Segment[] {
  const usual = intervals.find(({ from, to }) => from !== to)?.strand ?? 1;
  return intervals.map(({ from, to, isOpen, isSite, strand = usual }) => {
    const [start, end] = [Math.min(from, to), Math.max(from, to)];
    const [partialStart, partialEnd] = strand > 0 ? isOpen : [isOpen[1], isOpen[0]];
    if (!isSite) return { start, end, strand, partialStart, partialEnd };
    // A site at the origin of a circle follows the last residue.
    const left = end - start > 1 ? end : start;
    return { start: left + 1, end: left, strand, partialStart: false, partialEnd: false };
  });
}

/** The lines of a feature's positions, with its key on the first. */
export function intervalLines(segments: readonly Segment[], key: string): string {
  const usual = segments.find(({ start, end }) => start !== end)?.strand ?? 1;
  const lines = segments.map(({ start, end, strand, partialStart, partialEnd }, at) => {
    const [low, high] = [Math.max(1, Math.min(start, end)), Math.max(start, end)];
    const [from, to, isOpen5, isOpen3] =
      strand > 0 ? [low, high, partialStart, partialEnd] : [high, low, partialEnd, partialStart];
    const columns = [`${isOpen5 ? '<' : ''}${from}${end < start ? '^' : ''}`, `${isOpen3 ? '>' : ''}${to}`, at === 0 ? key : ''];
    if (start === end && strand !== usual) columns.push('', '', strand > 0 ? 'plus' : 'minus');
    return `${columns.join('\t').trimEnd()}\n`;
  });
  return lines.join('');
}
