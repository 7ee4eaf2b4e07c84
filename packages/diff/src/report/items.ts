import { type Feature, formatLocation } from '@seq/core';
import { groupBy } from '../collections.js';
import type { RecordDiff } from '../records/record-diff.js';
import type { FeatureDiff, FeatureStatus, MatchedBy } from '../results.js';
import { editLine, editPlace, proteinLine } from './describe.js';
import { fromTo, joined, type Line, plainText, valueLines } from './line.js';
import { type QualifierChange, valueText } from './qualifier-changes.js';
import { featureName, fullName, plural, shortened } from './words.js';

/** One thing to say about a feature. */
export interface Detail {
  readonly line: Line;
  /** Whether a line about the whole record has said it already. */
  readonly isSwept?: boolean;
}

/** A feature in a report, or a gene together with its CDS or RNA. */
export interface Item {
  readonly status: FeatureStatus;
  readonly types: readonly string[];
  readonly title: Line;
  readonly details: readonly Detail[];
  readonly members: readonly FeatureDiff[];
}

/** How much to show: characters of a value, and entries of a list. */
export interface Room {
  readonly text: number;
  readonly list: number;
}

export interface ItemSetting {
  readonly diff: RecordDiff;
  readonly room: Room;
  readonly changes: ReadonlyMap<FeatureDiff, readonly QualifierChange[]>;
  readonly swept: ReadonlySet<QualifierChange>;
}

/** Matches that need no remark, unless all is to be shown. */
const OBVIOUS: readonly (MatchedBy | undefined)[] = [undefined, 'identity', 'protein_id', 'transcript_id', 'locus_tag'];

/** The feature as it is now, or as it last was. */
export const latest = (diff: RecordDiff, feature: FeatureDiff): Feature =>
  feature.new === null ? diff.old.features[feature.old!]! : diff.new.features[feature.new]!;

function locationLine(older: Feature, newer: Feature, room: Room): Line {
  const [before, after] = [formatLocation(older.location), formatLocation(newer.location)];
  return before === after
    ? ['location: ', ['changed', 'not moved with the sequence']]
    : ['location: ', ...fromTo(before, after, room.text)];
}

function sequenceLine({ edits }: FeatureDiff, { diff }: ItemSetting): Line {
  const edit = diff.sequence.edits[edits[0]!];
  if (edit && edits.length === 1) return [`sequence at ${editPlace(edit)}: `, ...editLine(edit, diff.old, 24)];
  return ['sequence: ', ['changed', edit ? plural(edits.length, 'edit') : 'changed']];
}

function detailsOf(feature: FeatureDiff, setting: ItemSetting): Detail[] {
  const { diff, room, changes, swept } = setting;
  if (feature.old === null || feature.new === null) return [];
  const [older, newer] = [diff.old.features[feature.old]!, diff.new.features[feature.new]!];
  const lines: (Line | false | undefined)[] = [
    feature.changes.includes('type') && ['type: ', ...fromTo(older.type, newer.type)],
    (feature.changes.includes('location') || feature.status === 'shifted') && locationLine(older, newer, room),
    feature.changes.includes('sequence') && sequenceLine(feature, setting),
    feature.protein && proteinLine(feature.protein, room.list * 2),
  ];
  const qualifiers = (changes.get(feature) ?? []).flatMap((change) => {
    const { name, lost, gained } = change;
    const text = (value: string | null): string => (name === 'translation' && value ? `${value.length} aa` : valueText(value));
    const isLong = name === 'translation' && change.action === 'changed';
    if (isLong && feature.protein) return [];
    const [before, after] = [lost, gained].map((values) => values.map(isLong ? valueText : text));
    return valueLines(`/${name}`, before!, after!, room.text, room.list).map((line) => ({ line, isSwept: swept.has(change) }));
  });
  return [...lines.flatMap((line) => (line ? [{ line }] : [])), ...qualifiers];
}

/** A detail that a gene and its CDS share is said once. Where it could be either's, it names the one that it is about. */
function mergedDetails(members: readonly FeatureDiff[], setting: ItemSetting): Detail[] {
  if (members.length === 1) return detailsOf(members[0]!, setting);
  const all = members.flatMap((member) => detailsOf(member, setting).map((detail) => ({ detail, member })));
  return [...groupBy(all, ({ detail }) => plainText(detail.line))].map(([text, owners]) => {
    const { detail, member } = owners[0]!;
    const isPlain = owners.length >= members.length || /^(protein:|\/(product|translation|protein_id)\b)/.test(text);
    return isPlain ? detail : { ...detail, line: [...detail.line, ['quiet', ` (${latest(setting.diff, member).type})`]] };
  });
}

function titleOf(members: readonly FeatureDiff[], { diff, room }: ItemSetting): Line {
  const features = members.map((member) => latest(diff, member));
  const [first, name] = [features[0]!, fullName(features[0]!)];
  const product = features.map((feature) => feature.get('product')).find(Boolean);
  const about = members[0]!.matchedBy && name ? undefined : (product ?? first.get('note') ?? first.get('regulatory_class'));
  const isPseudo = !members[0]!.matchedBy && (first.has('pseudo') || first.has('pseudogene'));
  const rules = [...new Set(members.map(({ matchedBy }) => matchedBy))].filter(
    (rule) => rule && (room.list === Infinity || !OBVIOUS.includes(rule)),
  );
  const fields: (Line | '' | false | null | undefined)[] = [
    [features.map(({ type }) => type).join('+'), ...(name ? [' ', ['strong', name] as const] : [])],
    [['quiet', shortened(formatLocation(first.location), room.text * 0.6)]],
    isPseudo && [['changed', 'pseudo']],
    about && about !== featureName(first) && [shortened(valueText(about), room.text * 0.6)],
    rules.length > 0 && [['quiet', `matched by ${rules.join(', ')}`]],
  ];
  return joined(
    fields.flatMap((field) => (field ? [field] : [])),
    '  ',
  );
}

/** Whether a feature is the CDS or RNA of the gene listed just before it, with the same fate. */
function belongsTo(members: readonly FeatureDiff[], next: FeatureDiff, diff: RecordDiff): boolean {
  const [gene, feature] = [latest(diff, members[0]!), latest(diff, next)];
  return (
    gene.type === 'gene' &&
    members[0]!.status === next.status &&
    members.every((member) => latest(diff, member).type !== feature.type) &&
    fullName(gene) === fullName(feature) &&
    formatLocation(gene.location) === formatLocation(feature.location)
  );
}

export function itemsOf(features: readonly FeatureDiff[], setting: ItemSetting): Item[] {
  const groups: FeatureDiff[][] = [];
  for (const feature of features) {
    const last = groups.at(-1);
    if (last && belongsTo(last, feature, setting.diff)) last.push(feature);
    else groups.push([feature]);
  }
  return groups.map((members) => ({
    status: members[0]!.status,
    types: members.map((member) => latest(setting.diff, member).type),
    // Most items of a large diff are summarised away, and never need a title.
    get title() {
      return titleOf(members, setting);
    },
    details: mergedDetails(members, setting),
    members,
  }));
}
