/** Rows of pixels in which things are given room, each in the first row that has it. */
export class Lanes {
  private readonly rows: Uint8Array[] = [];

  /** Positions wrap around at `size`, as on a circle. */
  constructor(private readonly size: number) {}

  get count(): number {
    return this.rows.length;
  }

  /** The first of the lanes below `limit` that is free from `from` to `to`, which it then no longer is. */
  take(from: number, to: number, limit: number): number | undefined {
    const size = Math.ceil(this.size);
    const first = ((Math.round(from) % size) + size) % size;
    const last = first + Math.min(size, Math.max(1, Math.round(to) - Math.round(from)));
    const wrapped = Math.max(0, last - size);
    for (let lane = 0; lane < limit; lane++) {
      const row = (this.rows[lane] ??= new Uint8Array(size));
      if (row.subarray(first, last).includes(1) || row.subarray(0, wrapped).includes(1)) continue;
      row.fill(1, first, last).fill(1, 0, wrapped);
      return lane;
    }
    return undefined;
  }
}

export type Interval = readonly [from: number, to: number];

/** Intervals with those that all but touch made one. What is narrower than `least` is first widened to it. */
export function merged(intervals: readonly Interval[], least: number): Interval[] {
  const result: [number, number][] = [];
  for (const [from, to] of intervals.toSorted((a, b) => a[0] - b[0])) {
    const [last, end] = [result.at(-1), Math.max(to, from + least)];
    if (last && from <= last[1] + least / 4) last[1] = Math.max(last[1], end);
    else result.push([from, end]);
  }
  return result;
}
