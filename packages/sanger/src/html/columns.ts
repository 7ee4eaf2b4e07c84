// Lines reads up under a stretch of the reference, with a column for each base and for each inserted call.
import type { SeqRecord } from '@seq/core';
import type { Chain } from '@seq/pairwise';
import { highest, indices, modulo, type Span } from '../numbers.js';
import { facingCalls, NO_CALL } from '../place/facing.js';

/** More columns than this do not fit, and the middle ones are left out. */
const MOST_COLUMNS = 52;

export interface Column {
  /** The base of the reference, from 0. Inserted calls come before it. */
  readonly at: number;
  readonly kind: 'base' | 'inserted' | 'omitted';
  /** For each read, its call, `NO_CALL` for a gap, or nothing beyond its ends. */
  readonly calls: readonly (number | undefined)[];
}

/** A read on one stretch of the reference. Beyond its alignment it is laid out without gaps. */
export class Lane {
  private readonly facing: Int32Array;
  /** The position of the alignment's first base, on the same turn of a circle as the stretch. */
  private readonly start: number;

  constructor(
    readonly record: SeqRecord,
    readonly chain: Chain,
    reference: SeqRecord,
    near: number,
  ) {
    this.facing = facingCalls(chain);
    const turns = reference.circular
      ? Math.round((near - (chain.referenceStart + chain.referenceEnd) / 2) / reference.length)
      : 0;
    this.start = chain.referenceStart - 1 + turns * reference.length;
  }

  /** How far a position lies outside the alignment. */
  distanceTo(at: number): number {
    return Math.max(0, this.start - at, at - (this.start + this.facing.length - 1));
  }

  isAligned(call: number): boolean {
    return call >= this.chain.queryStart - 1 && call < this.chain.queryEnd;
  }

  callAt(at: number): number | undefined {
    const { facing, chain, record } = this;
    const offset = at - this.start;
    if (offset >= 0 && offset < facing.length) return facing[offset];
    const edge = offset < 0 ? 0 : facing.length - 1;
    const call = facing[edge]! + chain.strand * (offset - edge);
    return call >= 0 && call < record.residues.length ? call : undefined;
  }

  /** The calls that the read has just before a base and the reference lacks. */
  insertedBefore(at: number): number[] {
    const [before, here] = [this.callAt(at - 1) ?? NO_CALL, this.callAt(at) ?? NO_CALL];
    if (before === NO_CALL || here === NO_CALL) return [];
    return indices(1, Math.abs(here - before)).map((step) => before + step * this.chain.strand);
  }
}

export function columnsOf({ from, to }: Span, lanes: readonly Lane[], { circular, length }: SeqRecord): Column[] {
  const columns: Column[] = [];
  for (let at = circular ? from : Math.max(0, from); at < (circular ? to : Math.min(length, to)); at++) {
    const inserted = lanes.map((lane) => lane.insertedBefore(at));
    const own = lanes.map((lane) => lane.callAt(at));
    for (const slot of indices(0, highest(inserted.map((calls) => calls.length)))) {
      const calls = inserted.map((some, lane) => some[slot] ?? (own[lane] === undefined ? undefined : NO_CALL));
      columns.push({ at: modulo(at, length), kind: 'inserted', calls });
    }
    columns.push({ at: modulo(at, length), kind: 'base', calls: own });
  }
  if (columns.length <= MOST_COLUMNS) return columns;
  const half = MOST_COLUMNS / 2 - 1;
  return [...columns.slice(0, half), { at: -1, kind: 'omitted', calls: [] }, ...columns.slice(-half)];
}
