import { compareBags } from '../collections.js';
import type { MatchedBy } from '../results.js';
import { type Entry, overlap } from './entry.js';
import { Neighbours } from './neighbours.js';
import { qualifierKey } from './qualifiers.js';

export type Pair = readonly [older: Entry, newer: Entry];
export type Group = [olds: Entry[], news: Entry[]];
export type KeysOf = (entry: Entry) => readonly (string | number | null | undefined)[];

/** Up to this many pairs in a group of look-alikes are all weighed. */
const MOST_WEIGHED = 1024;

export const isUnmatched = ({ partner }: Entry): boolean => !partner;
export const unmatched = (entries: readonly Entry[]): Entry[] => entries.filter(isUnmatched);

export function link(older: Entry, newer: Entry, matchedBy: MatchedBy): void {
  if (older.partner || newer.partner) return;
  older.partner = newer;
  newer.partner = older;
  older.matchedBy = matchedBy;
}

/** For each key that both sides have, the old and the new entries that have it. */
export function groupsOf(olds: readonly Entry[], news: readonly Entry[], keysOf: KeysOf): Group[] {
  if (olds.length === 0 || news.length === 0) return [];
  const groups = new Map<string | number, [Entry[], Entry[]?]>();
  olds.forEach((entry) => {
    const keys = keysOf(entry);
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at];
      const group = key ? groups.get(key)?.[0] : undefined;
      if (key && !group) groups.set(key, [[entry], undefined]);
      else if (group && group.at(-1) !== entry) group.push(entry);
    }
  });
  if (groups.size === 0) return [];
  news.forEach((entry) => {
    const keys = keysOf(entry);
    for (let at = 0; at < keys.length; at++) {
      const group = groups.get(keys[at]!);
      if (group && !group[1]) group[1] = [entry];
      else if (group && group[1]!.at(-1) !== entry) group[1]!.push(entry);
    }
  });
  return Array.from(groups.values()).filter((sides): sides is Group => sides[1] !== undefined);
}

export function linkInOrder(olds: readonly Entry[], news: readonly Entry[], matchedBy: MatchedBy): void {
  const free = unmatched(news);
  unmatched(olds).forEach((older, index) => index < free.length && link(older, free[index]!, matchedBy));
}

function likeness([older, newer]: Pair): number {
  const { lost, gained, common } = compareBags(older.feature.qualifiers, newer.feature.qualifiers, qualifierKey);
  return overlap(older, newer) + common.length / (1 + common.length + lost.length + gained.length);
}

/** Links the likeliest pairs first. Ties go to the earlier features. */
export function linkBest(pairs: readonly Pair[], matchedBy: MatchedBy): void {
  const scored = pairs.map((pair) => ({ pair, score: pairs.length > 1 ? likeness(pair) : 0 }));
  for (const { pair } of scored.sort((a, b) => b.score - a.score)) link(pair[0], pair[1], matchedBy);
}

/** The pairs of unmatched entries that are worth weighing: all of a few, or the neighbours among many. */
export function candidates(olds: readonly Entry[], news: readonly Entry[]): Pair[] {
  const [older, newer] = [unmatched(olds), unmatched(news)];
  const index = older.length * newer.length > MOST_WEIGHED ? new Neighbours(newer) : undefined;
  return older.flatMap((entry) => (index?.around(entry) ?? newer).map((other): Pair => [entry, other]));
}

/** Links entries that only their other qualifiers can tell apart. */
export function linkAlike(olds: readonly Entry[], news: readonly Entry[], matchedBy: MatchedBy): void {
  if (olds.length * news.length > MOST_WEIGHED) linkInOrder(olds, news, matchedBy);
  else linkBest(candidates(olds, news), matchedBy);
}
