import type { SeqRecord } from '@seq/core';
import { reverseComplementResidues } from '@seq/core/toolkit';

export type Strand = 1 | -1;

/**
 * A stretch in its own direction. A coordinate is a position times the strand, so `from` is the 5' end and `to` is never less, on
 * either strand. On a circle, positions may lie outside the record.
 */
export interface Span {
  readonly strand: Strand;
  readonly from: number;
  readonly to: number;
}

export const lengthOf = ({ from, to }: Span): number => to - from + 1;
export const totalLength = (spans: readonly Span[]): number => spans.reduce((sum, span) => sum + lengthOf(span), 0);
export const lowOf = ({ strand, from, to }: Span): number => (strand > 0 ? from : -to);
export const highOf = ({ strand, from, to }: Span): number => (strand > 0 ? to : -from);
export const times = (x: Strand, y: Strand): Strand => (x === y ? 1 : -1);

/** A record's bases, read by spans. */
export class Molecule {
  readonly length: number;
  /** In upper case, with T for U. */
  readonly bases: string;

  constructor(
    readonly record: SeqRecord,
    public circular: boolean,
  ) {
    this.bases = record.residues.toUpperCase().replaceAll('U', 'T');
    this.length = this.bases.length;
  }

  /** The least coordinate on a strand. */
  first(strand: Strand): number {
    return this.circular ? -Infinity : strand > 0 ? 1 : -this.length;
  }

  last(strand: Strand): number {
    return this.circular ? Infinity : strand > 0 ? this.length : -1;
  }

  /** A position brought within the record. */
  wrap(position: number): number {
    return this.circular ? ((((position - 1) % this.length) + this.length) % this.length) + 1 : position;
  }

  /** Of the numbers that stand for one place on a circle, the nearest to `near`. */
  nearest(value: number, near: number): number {
    return this.circular ? value + Math.round((near - value) / this.length) * this.length : value;
  }

  /** The bases of a span, as far as the record has them. */
  read(span: Span): string {
    const low = this.wrap(lowOf(span));
    const high = low + lengthOf(span) - 1;
    let forward = this.bases.slice(Math.max(0, low - 1), Math.max(0, high));
    for (let left = high - this.length; this.circular && left > 0; left -= this.length) forward += this.bases.slice(0, left);
    return span.strand > 0 ? forward : reverseComplementResidues(forward, 'dna');
  }

  spliced(spans: readonly Span[]): string {
    return spans.map((span) => this.read(span)).join('');
  }
}
