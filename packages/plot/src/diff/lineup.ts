import { SeqError, type SeqRecord } from '@seq/core';
import type { Interval } from '../layout/lanes.js';
import type { Axis } from '../map/axis.js';
import { type Mark, marksOf } from '../map/marks.js';
import { box, path, withTooltip } from '../svg/markup.js';
import { lengthText } from '../svg/numbers.js';
import { fitText, label, textWidth } from '../svg/text.js';
import type { DiffMapOptions, DiffMapStretch, Side } from './input.js';

const NARROWEST_NAME = 40;

/** One side's records, laid end to end. */
export class Lineup {
  readonly length: number = 0;
  private readonly offsets: number[] = [];

  constructor(
    readonly side: Side,
    readonly records: readonly SeqRecord[],
    private readonly order: readonly number[] = [...records.keys()],
  ) {
    for (const index of order) {
      this.offsets[index] = this.length;
      this.length += records[index]!.length;
    }
  }

  record(index: number): SeqRecord {
    const record = this.records[index];
    if (!record) throw new SeqError('out-of-range', `the ${this.side} side has no record ${index}`);
    return record;
  }

  /** Where a stretch starts within its record, and where that record lies. */
  locate({ record, start }: DiffMapStretch): { from: number; offset: number; length: number } {
    const { length } = this.record(record);
    return { from: start > length + 1 ? (start - 1) % length : start - 1, offset: this.offsets[record]!, length };
  }

  /** A stretch as one interval, or two where it crosses the origin. */
  intervals(stretch: DiffMapStretch): Interval[] {
    const { from, offset, length } = this.locate(stretch);
    const to = from + stretch.end - stretch.start + 1;
    const first: Interval = [offset + from, offset + Math.min(to, length)];
    return to > length ? [first, [offset, offset + to - length]] : [first];
  }

  marks(index: number): Mark[] {
    const marks = marksOf(this.record(index), false);
    const offset = this.offsets[index]!;
    if (offset === 0) return marks;
    return marks.map((mark) => ({
      ...mark,
      runs: mark.runs.map((run) => ({
        ...run,
        from: run.from + offset,
        to: run.to + offset,
        blocks: run.blocks.map(([from, to]): Interval => [from + offset, to + offset]),
      })),
    }));
  }

  /** The records as a bar of alternating shades, each named if there is room. */
  bar(axis: Axis, top: number, height: number): string {
    const drawn = this.order.map((index, at) => {
      const record = this.records[index]!;
      const [from, to] = [axis.x(this.offsets[index]!), axis.x(this.offsets[index]! + record.length)];
      if (to - from < 1) return '';
      const shape = path(box(from, top, to - from, height), { 'fill-opacity': at % 2 ? '.22' : '.1' });
      const hasRoom = to - from >= Math.min(NARROWEST_NAME, textWidth(record.id, 11) + 6);
      const name = hasRoom
        ? label(fitText(record.id, to - from - 4, 11), (from + to) / 2, top + height / 2, { size: 11, anchor: 'middle' })
        : '';
      return withTooltip(`${record.id} · ${lengthText(record)}`, shape + name);
    });
    return path(box(axis.left, top, axis.x(this.length) - axis.left, height), { 'fill-opacity': '.05' }) + drawn.join('');
  }
}

/** The new records in the order of their longest chains along the old side, so that few ribbons cross. */
export function following(olds: Lineup, news: readonly SeqRecord[], chains: DiffMapOptions['chains'] = []): number[] {
  const places = new Map<number, number>();
  const size = ({ start, end }: DiffMapStretch): number => end - start;
  for (const chain of chains.filter(({ copy }) => !copy).sort((a, b) => size(a.old) - size(b.old))) {
    places.set(chain.new.record, olds.intervals(chain.old)[0]![0]);
  }
  return [...news.keys()].sort((a, b) => (places.get(a) ?? olds.length) - (places.get(b) ?? olds.length));
}
