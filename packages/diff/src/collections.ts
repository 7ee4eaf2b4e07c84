import { addTo } from '@seq/core/toolkit';

/** One empty list for all to share, since a genome's diff would otherwise hold tens of thousands. */
export const NONE: readonly never[] = [];

/** Items under their keys, in order. Items with no key are left out. */
export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K | null | undefined): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && key !== null) addTo(groups, key, item);
  }
  return groups;
}

/** Sorts two lists into what only the first has, what only the second has, and what both have. Repeats count; order does not. */
export function compareBags<T>(
  olds: readonly T[],
  news: readonly T[],
  oldKey: (item: T) => string,
  newKey: (item: T) => string = oldKey,
): { lost: T[]; gained: T[]; common: T[] } {
  const spare = new Map<string, number>();
  const oldKeys = olds.map(oldKey);
  for (const key of oldKeys) spare.set(key, (spare.get(key) ?? 0) + 1);
  const take = (key: string): boolean => {
    const count = spare.get(key);
    if (count) spare.set(key, count - 1);
    return Boolean(count);
  };
  const gained: T[] = [];
  const common: T[] = [];
  for (const item of news) (take(newKey(item)) ? common : gained).push(item);
  return { lost: olds.filter((_, index) => take(oldKeys[index]!)), gained, common };
}

export const sum = <T>(items: readonly T[], amount: (item: T) => number): number =>
  items.reduce((total, item) => total + amount(item), 0);

/** Makes a value when it is first asked for. */
export function lazy<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

/** The remainder that is never negative. */
export const modulo = (value: number, length: number): number => (length > 0 ? ((value % length) + length) % length : 0);

/** The same as `lists.flat()`, which is slow enough to matter on a genome's lists. */
export function flattened<T>(lists: readonly (readonly T[])[]): readonly T[] {
  if (lists.length === 1) return lists[0]!;
  const all: T[] = [];
  for (const list of lists) for (let at = 0; at < list.length; at++) all.push(list[at]!);
  return all;
}
