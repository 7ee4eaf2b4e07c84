/** A stretch of a sequence. `start` is the lower position on either strand; an empty stretch ends at `start - 1`. */
export interface ResidueRange {
  readonly start: number;
  readonly end: number;
  readonly strand?: 1 | -1;
}

/** Options for the operations on two ranges. */
export interface RangeOptions {
  /** Ranges on opposite strands have nothing in common. A range with no strand goes with either. */
  readonly sameStrand?: boolean;
}

function spanning(start: number, end: number, a: ResidueRange, b: ResidueRange): ResidueRange {
  return a.strand && a.strand === b.strand ? { start, end, strand: a.strand } : { start, end };
}

export function intersect(a: ResidueRange, b: ResidueRange, { sameStrand }: RangeOptions = {}): ResidueRange | undefined {
  if (sameStrand && a.strand && b.strand && a.strand !== b.strand) return undefined;
  const [start, end] = [Math.max(a.start, b.start), Math.min(a.end, b.end)];
  return start <= end ? spanning(start, end, a, b) : undefined;
}

export function unite(a: ResidueRange, b: ResidueRange): ResidueRange {
  const [first, last = first] = a.end < a.start ? [b] : b.end < b.start ? [a] : [a, b];
  return spanning(Math.min(first.start, last.start), Math.max(first.end, last.end), first, last);
}
