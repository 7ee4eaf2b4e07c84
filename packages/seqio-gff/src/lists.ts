/** Adds a value to the list under a key. */
export function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** How many items at the start of a sorted list pass a test. */
export function countLeading<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Names that are each given out once. A name that is taken gets a number. */
export class UniqueNames {
  private readonly uses: Map<string, number> = new Map();

  has(name: string): boolean {
    return this.uses.has(name);
  }

  take(wanted: string): string {
    let name = wanted;
    while (this.uses.has(name)) {
      const count = this.uses.get(wanted)! + 1;
      this.uses.set(wanted, count);
      name = `${wanted}-${count}`;
    }
    this.uses.set(name, 1);
    return name;
  }
}
