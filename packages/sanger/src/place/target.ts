import type { SeqRecord } from '@seq/core';
import { asDna } from '../bases.js';
import { modulo, type Span } from '../numbers.js';
import type { Thresholds } from '../options.js';
import { Read } from '../read/read.js';

/** A replacement of bases in a reference. `at` counts from 0, and on a circle may count on past the origin. */
export interface Change {
  readonly at: number;
  readonly ref: string;
  readonly alt: string;
}

/** One record of the reference. */
export class Target {
  readonly bases: string;
  readonly length: number;
  readonly circular: boolean;
  /** A reference can itself be a read, such as the control of an editing experiment. Then its poor calls are no standard. */
  private readonly asRead?: Read;

  constructor(
    readonly record: SeqRecord,
    readonly index: number,
    thresholds: Thresholds,
  ) {
    this.bases = asDna(record.residues);
    this.length = this.bases.length;
    this.circular = record.circular;
    if (record.trace) this.asRead = new Read(record, thresholds);
  }

  wrap(at: number): number {
    return this.circular ? modulo(at, this.length) : at;
  }

  /** Empty beyond the ends of a linear record. */
  baseAt(at: number): string {
    return this.bases[this.wrap(at)] ?? '';
  }

  stretch(at: number, length: number): string {
    const from = this.wrap(at);
    const head = this.bases.slice(Math.max(0, from), Math.max(0, from + length));
    return this.circular ? head + this.bases.slice(0, length - head.length) : head;
  }

  /** Whether the record has a base here that can be relied on. */
  isSound(at: number): boolean {
    const { asRead } = this;
    if (!asRead) return this.baseAt(at) !== '';
    return at >= asRead.kept.from && at < asRead.kept.to && asRead.weight(at) >= asRead.thresholds.good;
  }

  /** The same indel at its leftmost place. */
  leftmost(change: Change): Change {
    let { at, ref, alt } = change;
    while (!(ref && alt) && change.at - at < this.length && this.baseAt(at - 1) === (ref || alt).at(-1)) {
      const base = this.baseAt(--at);
      [ref, alt] = [ref && base + ref.slice(0, -1), alt && base + alt.slice(0, -1)];
    }
    return { at, ref, alt };
  }

  /** The bases that a change concerns. For an indel at its leftmost place, that is the whole repeat in which it could lie. */
  extentOf({ at, ref, alt }: Change): Span {
    const unit = ref && alt ? '' : ref || alt;
    let slide = 0;
    while (unit && slide < this.length - ref.length && this.baseAt(at + ref.length + slide) === unit[slide % unit.length])
      slide++;
    return { from: at, to: at + ref.length + slide };
  }
}
