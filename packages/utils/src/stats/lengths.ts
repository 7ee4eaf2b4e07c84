/** What the lengths of some sequences come to. With no sequences, every figure is 0. */
export interface LengthStats {
  readonly count: number;
  readonly totalLength: number;
  readonly minLength: number;
  readonly meanLength: number;
  readonly maxLength: number;
  /** The medians of the lower half, of all, and of the upper half. */
  readonly quartiles: readonly [number, number, number];
  /** The length at which the longest sequences first hold half of the residues. */
  readonly n50: number;
  /** How many sequences that takes. */
  readonly l50: number;
}

/** Counts how often each length occurs, so memory does not grow with the number of reads. */
export class LengthTally {
  // An array is many times quicker than a map, and nearly all of a large file's records are short.
  private readonly short: Float64Array = new Float64Array(4096);
  private readonly long: Map<number, number> = new Map();

  add(length: number): void {
    if (length < this.short.length) this.short[length]!++;
    else this.long.set(length, (this.long.get(length) ?? 0) + 1);
  }

  result(): LengthStats {
    const rising = [...this.long];
    this.short.forEach((times, length) => times && rising.push([length, times]));
    rising.sort(([a], [b]) => a - b);
    const count = rising.reduce((sum, [, times]) => sum + times, 0);
    const totalLength = rising.reduce((sum, [length, times]) => sum + length * times, 0);
    const lengthAt = (rank: number): number => rising.find(([, times]) => (rank -= times) < 0)?.[0] ?? 0;
    const median = (first: number, size: number): number =>
      (lengthAt(first + Math.floor((size - 1) / 2)) + lengthAt(first + Math.floor(size / 2))) / 2;
    const half = Math.max(1, Math.floor(count / 2));
    return {
      count,
      totalLength,
      minLength: lengthAt(0),
      meanLength: count && totalLength / count,
      maxLength: lengthAt(count - 1),
      quartiles: [median(0, half), median(0, count), median(count - half, half)],
      ...halfway(rising.toReversed(), totalLength),
    };
  }
}

function halfway(falling: readonly [length: number, times: number][], totalLength: number): Pick<LengthStats, 'n50' | 'l50'> {
  let missing = totalLength / 2;
  let taken = 0;
  for (const [length, times] of falling) {
    if (missing > 0 && length * times >= missing) return { n50: length, l50: taken + Math.ceil(missing / length) };
    missing -= length * times;
    taken += times;
  }
  return { n50: 0, l50: 0 };
}
