import type { Qualifier } from '@seq/core';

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
  /** Whether a line about the whole record stands for it. */
  isSwept: boolean;
}

export function topicOf(qualifier: Qualifier): string {
  const database = qualifier[0] === 'db_xref' && databaseOf(qualifier[1]);
  return database ? `db_xref:${database}` : qualifier[0];
}

type Draft = {
  name: string;
  topic: string;
  action: QualifierChange['action'];
  lost: (string | null)[];
  gained: (string | null)[];
  isSwept: boolean;
};

/** Past this many topics on one feature, a search through them would be slow. */
const FEW = 32;

export function qualifierChanges({ lost, gained }: QualifierDiff): QualifierChange[] {
  const changes: Draft[] = [];
  const index = lost.length + gained.length > FEW ? new Map<string, Draft>() : undefined;
  function note(qualifier: Qualifier, isLost: boolean): void {
    const topic = topicOf(qualifier);
    const change = index ? index.get(topic) : changes.find((other) => other.topic === topic);
    if (change) {
      (isLost ? change.lost : change.gained).push(qualifier[1]);
      if (!isLost && change.action === 'removed') change.action = 'changed';
    } else {
      const values = [qualifier[1]];
      changes.push({
        name: qualifier[0],
        topic,
        action: isLost ? 'removed' : 'added',
        lost: isLost ? values : [],
        gained: isLost ? [] : values,
        isSwept: false,
      });
      index?.set(topic, changes.at(-1)!);
    }
  }
  for (const qualifier of lost) note(qualifier, true);
  for (const qualifier of gained) note(qualifier, false);
  return changes;
}

/** A flag has no text, and an empty value shows as quotes. */
export const valueText = (value: string | null): string => (value === null ? '' : value.replace(/\s+/g, ' ').trim() || '""');
