import type { Qualifier } from '@seq/core';

import { databaseOf } from '../features/qualifiers.js';
import type { QualifierDiff } from '../results.js';

/** What happened to one qualifier of one feature. Each database of `/db_xref` counts as a qualifier of its own. */
export interface QualifierChange {
  readonly name: string;
  /** `note`, or `db_xref:GI`: the same as `ignoreQualifiers` takes. */
  readonly topic: string;
  /** The feature's type. */
  readonly type: string;
  readonly action: 'removed' | 'added' | 'changed';
  readonly lost: readonly (string | null)[];
  readonly gained: readonly (string | null)[];
  /** Whether a line about the whole record stands for it. */
  isSwept: boolean;
}

const xrefTopics = /* @__PURE__ */ new Map<string, string>();
const MOST_REMEMBERED = 256;

/** The same string each time, since a genome names a few databases tens of thousands of times. */
function xrefTopic(database: string): string {
  let topic = xrefTopics.get(database);
  if (topic) return topic;
  if (xrefTopics.size === MOST_REMEMBERED) xrefTopics.clear();
  // Joined and cut anew, the key does not keep the whole of a file's text alive.
  topic = ['db_xref', database].join(':');
  xrefTopics.set(topic.slice('db_xref:'.length), topic);
  return topic;
}

export function topicOf(qualifier: Qualifier): string {
  const database = qualifier[0] === 'db_xref' && databaseOf(qualifier[1]);
  return database ? xrefTopic(database) : qualifier[0];
}

type Values = (string | null)[];
type Draft = Omit<QualifierChange, 'action' | 'lost' | 'gained'> & {
  action: QualifierChange['action'];
  lost: Values;
  gained: Values;
};

/** Past this many topics on one feature, a search through them would be slow. */
const FEW = 32;

/** Most changes have values on one side only, and share this for the other. */
const NO_VALUES: Values = [];

function withValue(values: Values, value: string | null): Values {
  if (values === NO_VALUES) return [value];
  values.push(value);
  return values;
}

function findTopic(changes: readonly Draft[], topic: string): Draft | undefined {
  for (let at = 0; at < changes.length; at++) if (changes[at]!.topic === topic) return changes[at];
  return undefined;
}

/** `type` is that of the feature as it is now. */
export function qualifierChanges({ lost, gained }: QualifierDiff, type: string): QualifierChange[] {
  const changes: Draft[] = [];
  const count = lost.length + gained.length;
  const index = count > FEW ? new Map<string, Draft>() : undefined;
  for (let at = 0; at < count; at++) {
    const isLost = at < lost.length;
    const qualifier = isLost ? lost[at]! : gained[at - lost.length]!;
    const topic = topicOf(qualifier);
    let change = index ? index.get(topic) : findTopic(changes, topic);
    if (!change) {
      const action = isLost ? 'removed' : 'added';
      changes.push((change = { name: qualifier[0], topic, type, action, lost: NO_VALUES, gained: NO_VALUES, isSwept: false }));
      index?.set(topic, change);
    }
    if (isLost) change.lost = withValue(change.lost, qualifier[1]);
    else change.gained = withValue(change.gained, qualifier[1]);
    if (!isLost && change.action === 'removed') change.action = 'changed';
  }
  return changes.slice();
}

/** A flag has no text, and an empty value shows as quotes. */
export const valueText = (value: string | null): string => (value === null ? '' : value.replace(/\s+/g, ' ').trim() || '""');
