import type { Qualifier } from '@seq/core';
import { groupBy } from '../collections.js';
import { databaseOf } from '../features/qualifiers.js';
import type { QualifierDiff } from '../results.js';

/** What happened to one qualifier of one feature. Each database of `/db_xref` counts as a qualifier of its own. */
export interface QualifierChange {
  readonly name: string;
  /** `note`, or `db_xref:GI`: the same as `ignoreQualifiers` takes. */
  readonly topic: string;
  readonly action: 'removed' | 'added' | 'changed';
  readonly lost: readonly (string | null)[];
  readonly gained: readonly (string | null)[];
}

export const topicOf = ([name, value]: Qualifier): string =>
  name === 'db_xref' && databaseOf(value) ? `${name}:${databaseOf(value)}` : name;

export function qualifierChanges({ lost, gained }: QualifierDiff): QualifierChange[] {
  const [before, after] = [groupBy(lost, topicOf), groupBy(gained, topicOf)];
  return [...new Set([...before.keys(), ...after.keys()])].map((topic) => {
    const [olds, news] = [before.get(topic) ?? [], after.get(topic) ?? []];
    return {
      name: (olds[0] ?? news[0])![0],
      topic,
      action: news.length === 0 ? 'removed' : olds.length === 0 ? 'added' : 'changed',
      lost: olds.map(([, value]) => value),
      gained: news.map(([, value]) => value),
    };
  });
}

/** A flag has no text, and an empty value shows as quotes. */
export const valueText = (value: string | null): string => (value === null ? '' : value.replace(/\s+/g, ' ').trim() || '""');
