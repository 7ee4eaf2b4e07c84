import type { Feature, Qualifier } from '@seq/core';
import { compareBags } from '../collections.js';
import type { DiffOptions } from '../options.js';
import type { QualifierDiff } from '../results.js';
import type { Entry } from './entry.js';
import { databaseOf, isSameQualifier, liftedKey } from './qualifiers.js';

/** As many as an integer has bits to mark. */
const SHORT_LIST = 30;

/** The items whose bits are set, in a list with no room to grow, which saves memory for as long as the diff is kept. */
function marked(items: readonly Qualifier[], bits: number): Qualifier[] {
  let count = 0;
  for (let rest = bits; rest; rest &= rest - 1) count++;
  const picked = new Array<Qualifier>(count);
  for (let at = 0, to = 0; to < count; at++) if (bits & (1 << at)) picked[to++] = items[at]!;
  return picked;
}

/** For the usual short lists, trying each pair is much quicker than making a key of every value. */
function compareShortLists(olds: readonly Qualifier[], news: readonly Qualifier[], older: Entry, newer: Entry): QualifierDiff {
  let lost = (1 << olds.length) - 1;
  let common = 0;
  for (let index = 0; index < news.length; index++) {
    const qualifier = news[index]!;
    for (let at = 0; at < olds.length; at++) {
      if (!(lost & (1 << at)) || olds[at]![0] !== qualifier[0] || !isSameQualifier(olds[at]!, qualifier, older, newer)) continue;
      lost ^= 1 << at;
      common |= 1 << index;
      break;
    }
  }
  return { lost: marked(olds, lost), gained: marked(news, ((1 << news.length) - 1) ^ common), common: marked(news, common) };
}

/** A qualifier that a reader only assumed is no statement of the file's, so it counts on neither side. */
function withoutAssumed(qualifiers: readonly Qualifier[], own: Feature, other: Feature): readonly Qualifier[] {
  if (!own.assumed && !other.assumed) return qualifiers;
  return qualifiers.filter(([name]) => !own.assumed?.includes(name) && !other.assumed?.includes(name));
}

/** Compares the qualifiers of matched features, by the caller's options. */
export class QualifierComparer {
  private readonly ignored: ReadonlySet<string>;
  private readonly custom: readonly (readonly [string, (older: (string | null)[], newer: (string | null)[]) => boolean])[];

  constructor({ ignoreQualifiers = [], comparers }: DiffOptions) {
    this.ignored = new Set(ignoreQualifiers.map((name) => name.replace(/^\//, '')));
    this.custom = Object.entries(comparers?.qualifiers ?? {});
  }

  /** The qualifiers whose changes count. */
  counted({ qualifiers }: Feature): readonly Qualifier[] {
    const { ignored } = this;
    if (ignored.size === 0) return qualifiers;
    return qualifiers.filter(([name, value]) => !ignored.has(name) && !ignored.has(`${name}:${databaseOf(value)}`));
  }

  compare(older: Entry, newer: Entry): QualifierDiff {
    const olds = withoutAssumed(this.counted(older.feature), older.feature, newer.feature);
    const news = withoutAssumed(this.counted(newer.feature), newer.feature, older.feature);
    if (this.custom.length === 0 && Math.max(olds.length, news.length) <= SHORT_LIST)
      return compareShortLists(olds, news, older, newer);
    const valuesOf = (list: readonly Qualifier[], wanted: string): (string | null)[] =>
      list.filter(([name]) => name === wanted).map(([, value]) => value);
    const verdicts = new Map<string, boolean>();
    for (const [name, isSame] of this.custom) {
      if (older.feature.has(name) || newer.feature.has(name))
        verdicts.set(name, isSame(valuesOf(olds, name), valuesOf(news, name)));
    }
    const isOpen = ([name]: Qualifier): boolean => verdicts.get(name) !== true;
    // Where the caller's comparer sees a difference, values are told apart exactly as they are written.
    const keyOn = (owner: Entry) => (qualifier: Qualifier) =>
      verdicts.has(qualifier[0]) ? JSON.stringify(qualifier) : liftedKey(qualifier, owner);
    const { lost, gained, common } = compareBags(olds.filter(isOpen), news.filter(isOpen), keyOn(older), keyOn(newer));
    for (const [name, isSame] of verdicts) {
      const isNamed = ([key]: Qualifier): boolean => key === name;
      if (isSame) for (const qualifier of news.filter(isNamed)) common.push(qualifier);
      else if (!lost.some(isNamed) && !gained.some(isNamed)) {
        for (const qualifier of olds.filter(isNamed)) lost.push(qualifier);
        for (const qualifier of news.filter(isNamed)) gained.push(qualifier);
      }
    }
    return { lost, gained, common: verdicts.size > 0 ? common.filter((qualifier) => !gained.includes(qualifier)) : common };
  }
}
