import { around, modulo } from '../residues.js';
import { type Bases, firstAbove } from './bases.js';

/** Which bases of a record are taken by a chain, as sorted stretches that do not overlap. */
class Coverage {
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(private readonly bases: Bases) {}

  add(from: number, to: number): void {
    const { starts, ends } = this;
    if (from >= to) return;
    const first = firstAbove(ends, from - 1);
    const end = firstAbove(starts, to);
    if (first < end) {
      from = Math.min(from, starts[first]!);
      to = Math.max(to, ends[end - 1]!);
    }
    starts.splice(first, end - first, from);
    ends.splice(first, end - first, to);
  }

  after(at: number): number {
    const { starts, ends, bases } = this;
    const next = firstAbove(ends, at);
    if (next < starts.length) return starts[next]! > at ? starts[next]! - at : at - ends[next]!;
    return bases.length - at + (bases.circular ? (starts[0] ?? at) : 0);
  }

  before(at: number): number {
    const { starts, ends, bases } = this;
    const last = firstAbove(starts, at - 1) - 1;
    if (last >= 0) return ends[last]! < at ? at - ends[last]! : starts[last]! - at;
    return at + (bases.circular ? bases.length - (ends.at(-1) ?? at) : 0);
  }
}

/** One strand of a record, with the bases that chains have taken. On a circle, positions may lie outside the record. */
export class Track {
  constructor(
    readonly bases: Bases,
    private readonly strand: 1 | -1,
    private readonly coverage: Coverage | undefined,
  ) {}

  get bytes(): Uint8Array {
    return this.bases.on(this.strand);
  }

  slice(from: number, to: number): Uint8Array {
    return around(this.bytes, from, to);
  }

  /** How many free bases lie next to the boundary `at`, going forward or back. If the first is taken, minus the number of those. */
  room(at: number, direction: 1 | -1): number {
    const { length, circular } = this.bases;
    const isAfter = direction === this.strand;
    let place = this.strand > 0 ? at : length - at;
    if (circular) place = modulo(place, length);
    if (!this.coverage) return circular ? length : isAfter ? length - place : place;
    return isAfter ? this.coverage.after(place) : this.coverage.before(circular && place === 0 ? length : place);
  }

  take(from: number, to: number): void {
    const { length } = this.bases;
    const start = modulo(this.strand > 0 ? from : length - to, length);
    const end = start + to - from;
    this.coverage?.add(start, Math.min(end, length));
    this.coverage?.add(0, end - length);
  }
}

/** The records of one side. Unless it is `exclusive`, any number of chains may take the same bases. */
export class Side {
  private readonly coverages = new Map<number, Coverage>();

  constructor(
    readonly records: readonly Bases[],
    private readonly exclusive = true,
  ) {}

  track(record: number, strand: 1 | -1): Track {
    const bases = this.records[record]!;
    if (this.exclusive && !this.coverages.has(record)) this.coverages.set(record, new Coverage(bases));
    return new Track(bases, strand, this.coverages.get(record));
  }
}
