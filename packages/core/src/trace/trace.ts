/** One value for each base. */
interface PerBase<T> {
  readonly A: T;
  readonly C: T;
  readonly G: T;
  readonly T: T;
}

/** What a `Trace` is made from. */
export interface TraceFields extends PerBase<ArrayLike<number>> {
  /** For each call, the index from 0 of the sample at its peak. */
  readonly peaks?: ArrayLike<number>;
}

/** The chromatogram of a Sanger read. */
export class Trace implements PerBase<Int32Array> {
  declare readonly A: Int32Array;
  declare readonly C: Int32Array;
  declare readonly G: Int32Array;
  declare readonly T: Int32Array;
  declare readonly peaks: Int32Array;

  constructor(fields: TraceFields) {
    for (const key of ['A', 'C', 'G', 'T', 'peaks'] as const) this[key] = Int32Array.from(fields[key] ?? []);
  }

  /** The trace of the calls from `start` to `end`, counted from 1. */
  truncate(start: number, end: number): Trace {
    return new Trace({ ...this, peaks: this.peaks.subarray(start - 1, end) });
  }

  /** The trace of the other strand: samples reversed, channels swapped, peaks mirrored. */
  reverseComplement(): Trace {
    const { A, C, G, T, peaks } = this;
    const mirrored = peaks.map((peak) => A.length - 1 - peak).reverse();
    return new Trace({ A: T.toReversed(), C: G.toReversed(), G: C.toReversed(), T: A.toReversed(), peaks: mirrored });
  }

  /** The jsonl form, with plain arrays. */
  toJSON(): TraceFields {
    return { A: [...this.A], C: [...this.C], G: [...this.G], T: [...this.T], peaks: [...this.peaks] };
  }
}
