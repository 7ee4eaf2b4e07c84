import { addTo, groupBy } from '../collections.js';
import type { RecordDiff } from '../records/record-diff.js';
import type { FeatureDiff } from '../results.js';
import { fromTo, type Line } from './line.js';
import { type QualifierChange, topicOf, valueText } from './qualifier-changes.js';
import { grouped, listed, shortened } from './words.js';

/** A changed feature, with what happened to each of its qualifiers. */
export type Changed = readonly [feature: FeatureDiff, changes: readonly QualifierChange[]];

/** Changes made across the board: a line for each, and the single changes that those lines stand for. */
export interface Sweeps {
  readonly lines: readonly Line[];
  readonly covered: ReadonlySet<QualifierChange>;
}

interface Instance {
  readonly change: QualifierChange;
  readonly type: string;
}

/** The fewest features over which a mechanical change is summarised, if it reached most of those that it could. */
const SEVERAL = 10;
/** The fewest over which any change is. Below it, a curator would rather read them. */
const MANY = 100;
/** What a gene is called and what it makes. Changes to these are news unless most features share them. */
const NAMES = ['gene', 'label', 'locus_tag', 'product'];
const SERIAL_NUMBERS = ['locus_tag', 'old_locus_tag', 'protein_id', 'transcript_id', 'db_xref', 'inference'];
const NEVER_SUMMARISED = ['pseudo', 'pseudogene'];

const valuesKey = ({ change }: Instance): string => JSON.stringify([change.lost, change.gained]);

function isSweep(instances: readonly Instance[], possible: number): boolean {
  const { name, action } = instances[0]!.change;
  const isMost = instances.length >= possible / 2;
  if (instances.length < SEVERAL || NEVER_SUMMARISED.includes(name)) return false;
  if (instances.length >= MANY) return isMost || !NAMES.includes(name);
  return isMost && (SERIAL_NUMBERS.includes(name) || (action !== 'changed' && !NAMES.includes(name)));
}

function sweepLine(instances: readonly Instance[]): Line {
  const { topic, action, lost, gained } = instances[0]!.change;
  const byType = [...groupBy(instances, ({ type }) => type)].sort((a, b) => b[1].length - a[1].length);
  const where = listed(
    byType.map(([type, { length }]) => `${grouped(length)} ${type}`),
    2,
  );
  const verb = { removed: 'removed from', added: 'added to', changed: 'changed in' }[action];
  const tone = ({ removed: 'lost', added: 'gained', changed: 'changed' } as const)[action];
  const [before, after] = [lost, gained].map((values) => values.map(valueText).join(', '));
  const example = action === 'changed' ? fromTo(before!, after!, 30) : [['quiet', shortened(before || after!, 44)] as const];
  const isUniform = instances.every((instance) => valuesKey(instance) === valuesKey(instances[0]!));
  const shown: Line =
    topic.includes(':') && action !== 'changed'
      ? []
      : before || after
        ? [['quiet', isUniform ? ': ' : ', e.g. '], ...example]
        : [];
  return [['strong', `/${topic.replace(':', ' ')}`], ' ', [tone, verb], ` ${where}`, ...shown];
}

export function findSweeps(diff: RecordDiff, changed: readonly Changed[]): Sweeps {
  const groups = new Map<string, Instance[]>();
  for (const [feature, changes] of changed) {
    const { type } = diff.new.features[feature.new!]!;
    for (const change of changes) addTo(groups, `${change.action} ${change.topic}`, { change, type });
  }
  const bearers = new Map<string, number>();
  for (const match of changed.length >= SEVERAL ? diff.matched : []) {
    const qualifiers = [...diff.old.features[match.old]!.qualifiers, ...diff.new.features[match.new]!.qualifiers];
    for (const topic of new Set(qualifiers.map(topicOf))) bearers.set(topic, (bearers.get(topic) ?? 0) + 1);
  }
  const isRepeated = (same: readonly Instance[]): boolean =>
    same.length >= SEVERAL && !NEVER_SUMMARISED.includes(same[0]!.change.name);
  const sweeps = [...groups.values()]
    .flatMap((group) =>
      isSweep(group, bearers.get(group[0]!.change.topic) ?? 0)
        ? [group]
        : [...groupBy(group, valuesKey).values()].filter(isRepeated),
    )
    .sort((a, b) => b.length - a.length);
  return { lines: sweeps.map(sweepLine), covered: new Set(sweeps.flat().map(({ change }) => change)) };
}
