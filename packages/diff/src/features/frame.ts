import type { LocationPart } from '@seq/core';
import { modulo } from '../collections.js';

/** Puts the parts of a record's locations into the coordinates of the new side. */
export interface Frame {
  /** Whether any coordinate can differ between the two sides. */
  readonly hasMoves: boolean;
  place(parts: readonly LocationPart[]): readonly LocationPart[];
}

/** The frame of a new record. It spells a place in one way, however the old or the new origin had cut it. */
export class NewFrame implements Frame {
  constructor(
    readonly index: number,
    readonly length: number,
    /** Whether it was turned, rotated or rearranged. */
    readonly hasMoves: boolean,
  ) {}

  place(parts: readonly LocationPart[]): readonly LocationPart[] {
    if (!this.hasMoves || parts.some(({ accession }) => accession)) return parts;
    const { length } = this;
    if (parts.length === 1 && parts.every(({ start, end }) => start > 1 && start <= end && end <= length)) return parts;
    const wrap = (position: number): number => modulo(position - 1, length) + 1;
    const joined: LocationPart[] = [];
    for (const part of parts) {
      const last = joined.at(-1);
      const [low, high] = part.strand > 0 ? [last, part] : [part, last];
      if (low && high && low.strand === high.strand && wrap(low.end + 1) === wrap(high.start)) {
        joined[joined.length - 1] = { ...low, end: low.end + high.end - high.start + 1, partialEnd: high.partialEnd };
      } else joined.push(part);
    }
    return joined.flatMap((part): LocationPart[] => {
      const start = wrap(part.start);
      const end = start + part.end - part.start;
      if (end - start + 1 === length) return [{ ...part, start: 1, end: length, strand: 1 }];
      if (end <= length) return [{ ...part, start, end, strand: end < start ? 1 : part.strand }];
      const halves = [
        { ...part, start, end: length, partialEnd: false },
        { ...part, start: 1, end: end - length, partialStart: false },
      ];
      return part.strand > 0 ? halves : halves.reverse();
    });
  }
}
