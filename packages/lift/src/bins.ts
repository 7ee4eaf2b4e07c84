const BIN = 1 << 13;

/** Finds the items that overlap a range of positions. */
export class Bins<T> {
  private readonly bins = new Map<number, { low: number; high: number; item: T }[]>();

  add(low: number, high: number, item: T): void {
    const entry = { low, high, item };
    for (let bin = Math.floor(low / BIN); bin * BIN <= high; bin++) {
      if (!this.bins.get(bin)?.push(entry)) this.bins.set(bin, [entry]);
    }
  }

  overlapping(low: number, high: number): T[] {
    const found: T[] = [];
    for (let bin = Math.floor(low / BIN); bin * BIN <= high; bin++) {
      for (const entry of this.bins.get(bin) ?? []) {
        // An item in several bins is reported from the first that the range shares with it.
        if (entry.low <= high && entry.high >= low && Math.floor(Math.max(low, entry.low) / BIN) === bin) found.push(entry.item);
      }
    }
    return found;
  }
}

/** The value for a key, which is made when it is first asked for. */
export function entryOf<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}
