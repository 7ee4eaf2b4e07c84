import type { Qualifier } from '@seq/core';
import { groupBy } from '../collections.js';
import { databaseOf } from '../features/qualifiers.js';
import type { FeatureDiff, QualifierDiff } from '../results.js';

type Sides = Pick<QualifierDiff, 'lost' | 'gained'>;

/** What happened to one qualifier of one feature. Each database of `/db_xref` counts as a qualifier of its own. */
export class QualifierChange {
  /** Whether a line about the whole record stands for it. */
  isSwept: boolean = false;

  constructor(
    readonly name: string,
    /** `note`, or `db_xref:GI`: the same as `ignoreQualifiers` takes. */
    readonly topic: string,
    /** The feature's type. */
    readonly type: string,
    public action: 'removed' | 'added' | 'changed',
    /** Values are picked from these only when they are asked for, since most changes are merely counted. */
    private readonly sides: Sides,
  ) {}

  get lost(): (string | null)[] {
    return this.valuesIn(this.sides.lost);
  }

  get gained(): (string | null)[] {
    return this.valuesIn(this.sides.gained);
  }

  private valuesIn(qualifiers: readonly Qualifier[]): (string | null)[] {
    return qualifiers.filter((qualifier) => topicOf(qualifier) === this.topic).map((qualifier) => qualifier[1]);
  }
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

/** Past this many changed qualifiers on one feature, a search through them would be slow. */
const FEW = 32;

function findTopic(changes: readonly QualifierChange[], topic: string): QualifierChange | undefined {
  for (let at = 0; at < changes.length; at++) if (changes[at]!.topic === topic) return changes[at];
  return undefined;
}

function searchedChanges(sides: Sides, type: string): QualifierChange[] {
  const { lost, gained } = sides;
  const changes: QualifierChange[] = [];
  for (let at = 0; at < lost.length + gained.length; at++) {
    const isLost = at < lost.length;
    const qualifier = isLost ? lost[at]! : gained[at - lost.length]!;
    const topic = topicOf(qualifier);
    const change = findTopic(changes, topic);
    if (!change) changes.push(new QualifierChange(qualifier[0], topic, type, isLost ? 'removed' : 'added', sides));
    else if (!isLost && change.action === 'removed') change.action = 'changed';
  }
  return changes.slice();
}

/** GFF3's columns are listed and summed up as qualifiers are, under names that no qualifier has. */
const COLUMN = 'GFF ';

/** A qualifier's name with its slash, or a column's. */
export const labelOf = (name: string): string => (name.startsWith(COLUMN) ? name : `/${name}`);

function withColumns({ qualifiers, columns }: FeatureDiff): Sides {
  if (!columns) return qualifiers;
  const values = (side: 'old' | 'new'): Qualifier[] => columns.map((change) => [COLUMN + change.column, change[side]]);
  return { lost: [...qualifiers.lost, ...values('old')], gained: [...qualifiers.gained, ...values('new')] };
}

/** `type` is that of the feature as it is now. */
export function qualifierChanges(feature: FeatureDiff, type: string): QualifierChange[] {
  const sides = withColumns(feature);
  if (sides.lost.length + sides.gained.length <= FEW) return searchedChanges(sides, type);
  const [lost, gained] = [groupBy(sides.lost, topicOf), groupBy(sides.gained, topicOf)];
  return [...new Set([...lost.keys(), ...gained.keys()])].flatMap((topic) =>
    searchedChanges({ lost: lost.get(topic) ?? [], gained: gained.get(topic) ?? [] }, type),
  );
}

/** A flag has no text, and an empty value shows as quotes. */
export const valueText = (value: string | null): string => (value === null ? '' : value.replace(/\s+/g, ' ').trim() || '""');
