import type { Qualifier } from '@seq/core';
import { addTo, grouped, plural } from '@seq/core/toolkit';
import { groupBy } from '../collections.js';
import { ownsIdentifiers } from '../features/identifiers.js';
import type { FeatureDiff } from '../results.js';
import { type Change, latest, type Scene } from './scene.js';
import { fromTo, type Line } from './line.js';
import { labelOf, type QualifierChange, topicOf, valueText } from './qualifier-changes.js';
import { shortened } from '../words.js';

/** Changes made across the board: a line for each, and the lost and gained features that those lines stand for. */
export interface Sweeps {
  readonly lines: readonly Line[];
  readonly covered: ReadonlySet<FeatureDiff>;
}

/** The fewest features over which a mechanical change is summarised, if it reached most of those that it could. */
const SEVERAL = 6;
/** The fewest over which it is in any case, if it is the very same each time. */
const REPEATED = 10;
/** The fewest over which any change is. Below it, a curator would rather read them. */
const MANY = 100;
/** What a gene is called and what it makes. Changes to these are news unless most features share them. */
const NAMES = ['gene', 'label', 'locus_tag', 'product'];
const SERIAL_NUMBERS = ['locus_tag', 'old_locus_tag', 'protein_id', 'transcript_id', 'db_xref', 'inference'];
const NEVER_SUMMARISED = ['pseudo', 'pseudogene'];

const together = (values: readonly (string | null)[]): string => values.map(valueText).join(', ');
/** The values that a change left, or else those that it took. */
const outcome = (change: QualifierChange): string => together(change.gained.length > 0 ? change.gained : change.lost);

function isSweep(instances: readonly QualifierChange[], possible: number): boolean {
  const { name, action } = instances[0]!;
  const isMost = instances.length >= possible * (instances.length < REPEATED ? 0.8 : 0.5);
  if (instances.length < SEVERAL || NEVER_SUMMARISED.includes(name)) return false;
  if (instances.length >= MANY) return isMost || !NAMES.includes(name);
  return (
    isMost &&
    (SERIAL_NUMBERS.includes(name) ||
      instances.every((instance) => outcome(instance) === outcome(instances[0]!)) ||
      (action !== 'changed' && !NAMES.includes(name)))
  );
}

function valuesShown(instances: readonly QualifierChange[]): Line {
  const { topic, action, lost } = instances[0]!;
  const [before, after] = [together(lost), outcome(instances[0]!)];
  if (after === '' || (topic.includes(':') && action !== 'changed')) return [];
  const isUniform = instances.every((instance) => outcome(instance) === after);
  const lead = ['quiet', isUniform ? ': ' : ', e.g. '] as const;
  if (action !== 'changed') return [lead, ['quiet', shortened(after, 50)]];
  if (isUniform && instances.some((change) => together(change.lost) !== before))
    return [', all to ', ['gained', shortened(after, 50)]];
  const isShort = (change: QualifierChange): boolean => together([...change.lost, ...change.gained]).length <= 60;
  const short = instances.find(isShort);
  const change = short ?? instances[0]!;
  return [lead, ...fromTo(together(change.lost), together(change.gained), short ? 60 : 30)];
}

function sweepLine(instances: readonly QualifierChange[]): Line {
  const { topic, action } = instances[0]!;
  const byType = [...groupBy(instances, ({ type }) => type)].map(([type, { length }]) => `${grouped(length)} ${type}`);
  const where = byType.length > 2 ? `${grouped(instances.length)} features` : byType.join(' and ');
  const verb = (
    { removed: ['lost', 'removed from'], added: ['gained', 'added to'], changed: ['changed', 'changed in'] } as const
  )[action];
  return [['strong', labelOf(topic.replace(':', ' '))], ' ', verb, ` ${where}`, ...valuesShown(instances)];
}

/** For the topics of these changes, how many matched features have that qualifier on either side. */
function countBearers(features: readonly FeatureDiff[], changes: readonly QualifierChange[]): Map<string, number> {
  const tallies = new Map(changes.map(({ topic }) => [topic, { count: 0, last: -1 }]));
  const hasXrefs = changes.some(({ name }) => name === 'db_xref');
  features.forEach(({ matchedBy, qualifiers: { lost, gained, common } }, index) => {
    if (!matchedBy || tallies.size === 0) return;
    const count = (qualifier: Qualifier): void => {
      const tally = tallies.get(hasXrefs ? topicOf(qualifier) : qualifier[0]);
      if (tally && tally.last !== index) tally.count++;
      if (tally) tally.last = index;
    };
    lost.forEach(count);
    gained.forEach(count);
    common.forEach(count);
  });
  return new Map([...tallies].map(([topic, { count }]) => [topic, count]));
}

/** Types of feature that came or went as a whole. Genes and their products count only if not one is matched. */
function wholeTypes(scene: Scene, features: readonly Change[]): (readonly [Line, Change[]])[] {
  return [...groupBy(features, (feature) => latest(scene, feature).type)].flatMap(([type, all]) =>
    (['lost', 'gained'] as const).flatMap((status) => {
      const group = all.filter((feature) => feature.status === status);
      const possible = group.length + all.filter(({ matchedBy }) => matchedBy).length;
      const share = ownsIdentifiers(latest(scene, all[0]!)) ? 1 : 0.9;
      if (group.length < REPEATED || group.length < share * possible) return [];
      const amount = group.length === possible ? `all ${grouped(possible)}` : `${grouped(group.length)} of ${grouped(possible)}`;
      return [[[['strong', type], ` features `, [status, status], `: ${amount}`], group] as const];
    }),
  );
}

function wrapperLines(wrappers: readonly Change[]): (readonly [Line, Change[]])[] {
  return [...groupBy(wrappers, ({ status }) => status)].map(([status, group]) => {
    const amount = ['strong', plural(group.length, 'gene feature')] as const;
    const line: Line =
      status === 'gained'
        ? [amount, ' ', ['gained', 'added'], ' over a CDS or RNA that was there']
        : [amount, ' ', ['lost', 'removed'], ' from a CDS or RNA that is still there'];
    return [line, group];
  });
}

/**
 * Also marks each qualifier change that a line stands for. `features` holds the unchanged ones too. `wrappers` are the `gene`
 * features that came or went while their products stayed.
 */
export function findSweeps(
  scene: Scene,
  features: readonly Change[],
  changed: ReadonlyMap<FeatureDiff, readonly QualifierChange[]>,
  wrappers: readonly Change[],
): Sweeps {
  const byAction = {
    removed: new Map<string, QualifierChange[]>(),
    added: new Map<string, QualifierChange[]>(),
    changed: new Map<string, QualifierChange[]>(),
  };
  changed.forEach((changes) => changes.forEach((change) => addTo(byAction[change.action], change.topic, change)));
  const groups = Object.values(byAction)
    .flatMap((topics) => [...topics.values()])
    .filter(({ length }) => length >= SEVERAL);
  const bearers = countBearers(
    features,
    groups.filter((group) => !isSweep(group, Infinity)).map((group) => group[0]!),
  );
  const isRepeated = (same: readonly QualifierChange[]): boolean =>
    same.length >= REPEATED && !NEVER_SUMMARISED.includes(same[0]!.name);
  const sweeps = groups
    .flatMap((group) =>
      isSweep(group, bearers.get(group[0]!.topic) ?? 0) ? [group] : [...groupBy(group, outcome).values()].filter(isRepeated),
    )
    .sort((a, b) => b.length - a.length);
  const typed = wrappers.length > 0 ? features.filter((feature) => latest(scene, feature).type !== 'gene') : features;
  const types = [...wrapperLines(wrappers), ...wholeTypes(scene, typed)];
  for (const sweep of sweeps) sweep.forEach((change) => (change.isSwept = true));
  return {
    lines: [...types.map(([line]) => line), ...sweeps.map(sweepLine)],
    covered: new Set(types.flatMap(([, group]) => group)),
  };
}
