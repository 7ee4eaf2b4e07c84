import { type Feature, formatLocation } from '@seq/core';
import { isPseudo, plural } from '@seq/core/toolkit';
import { groupBy } from '../collections.js';
import type { RecordDiff } from '../records/record-diff.js';
import type { FeatureDiff, FeatureStatus, MatchedBy } from '../results.js';
import { ownsIdentifiers } from '../features/identifiers.js';
import { ascending, sharedSize } from '../features/place.js';
import { briefLocation, editLine, editPlace, locationLine, proteinLine } from './describe.js';
import { fromTo, joined, type Line, plainText, type Room, valueLines } from './line.js';
import { type QualifierChange, valueText } from './qualifier-changes.js';
import { featureName, fullName, shortened } from './words.js';

/** One thing to say about a feature. */
export interface Detail {
  /** `location`, `/note` and so on. */
  readonly about: string;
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
  /** Whether lines about the whole record have said all that there is to say. */
  readonly isSwept: boolean;
  readonly members: readonly FeatureDiff[];
}

export interface ItemSetting {
  readonly diff: RecordDiff;
  readonly room: Room;
  readonly changes: ReadonlyMap<FeatureDiff, readonly QualifierChange[]>;
  readonly swept: ReadonlySet<FeatureDiff>;
}

/** Matches that need no remark, unless all is to be shown. */
const OBVIOUS: readonly (MatchedBy | undefined)[] = [
  undefined,
  'identity',
  'protein_id',
  'transcript_id',
  'locus_tag',
  'old_locus_tag',
  'label',
];

/** The feature as it is now, or as it last was. */
export const latest = (diff: RecordDiff, feature: FeatureDiff): Feature =>
  feature.new === null ? diff.old.features[feature.old!]! : diff.new.features[feature.new]!;

function sequenceLine({ edits }: FeatureDiff, { diff }: ItemSetting): Line {
  const edit = diff.sequence.edits[edits[0]!];
  if (edit && edits.length === 1) return [`sequence at ${editPlace(edit)}: `, ...editLine(edit, diff.old, 24)];
  return ['sequence: ', ['changed', edit ? plural(edits.length, 'edit') : 'changed']];
}

/** What a curator looks for first. */
const FIRST = ['type', 'location', 'sequence', 'protein', '/pseudo', '/gene', '/label', '/locus_tag', '/product'];
/** Details that cannot be about a gene feature. */
const OF_THE_PRODUCT = ['protein', '/product', '/translation', '/protein_id', '/EC_number', '/codon_start', '/transl_table'];

function detailsOf(feature: FeatureDiff, setting: ItemSetting): Detail[] {
  const { diff, room, changes } = setting;
  if (feature.old === null || feature.new === null) return [];
  const [older, newer] = [diff.old.features[feature.old]!, diff.new.features[feature.new]!];
  const lines: Record<string, Line | false | undefined> = {
    type: feature.changes.includes('type') && ['type: ', ...fromTo(older.type, newer.type)],
    location: (feature.changes.includes('location') || feature.status === 'shifted') && locationLine(older, newer, room),
    sequence: feature.changes.includes('sequence') && sequenceLine(feature, setting),
    protein: feature.protein && proteinLine(feature.protein, room.list * 2),
  };
  const wanted = (changes.get(feature) ?? []).filter((change) => room.list === Infinity || !change.isSwept);
  const qualifiers = wanted.flatMap((change) => {
    const { name, action, lost, gained } = change;
    const isProtein = name === 'translation';
    if (isProtein && action === 'changed' && feature.protein) return [];
    const text = (value: string | null): string =>
      isProtein && value && action !== 'changed' ? `${value.length} aa` : valueText(value);
    const about = `/${name}`;
    return valueLines(about, lost.map(text), gained.map(text), room).map((line) => ({ about, line, isSwept: change.isSwept }));
  });
  return [...Object.entries(lines).flatMap(([about, line]) => (line ? [{ about, line }] : [])), ...qualifiers];
}

/** A detail that a gene and its CDS share is said once. Where it could be either's, it names the one that it is about. */
function mergedDetails(members: readonly FeatureDiff[], setting: ItemSetting): Detail[] {
  const all = members.flatMap((member) => detailsOf(member, setting).map((detail) => ({ detail, member })));
  const rank = ({ about }: Detail): number => (FIRST.includes(about) ? FIRST.indexOf(about) : FIRST.length);
  return [...groupBy(all, ({ detail }) => plainText(detail.line)).values()]
    .flatMap((owners): Detail[] => {
      const { detail } = owners[0]!;
      if (members.length === 1) return owners.map((owner) => owner.detail);
      if (owners.length >= members.length || OF_THE_PRODUCT.includes(detail.about)) return [detail];
      const types = owners.map(({ member }) => latest(setting.diff, member).type);
      return [{ ...detail, line: [...detail.line, ['quiet', ` (${types.join(', ')})`]] }];
    })
    .sort((a, b) => rank(a) - rank(b));
}

function titleOf(members: readonly FeatureDiff[], { diff, room, changes }: ItemSetting): Line {
  const features = members.map((member) => latest(diff, member));
  const [first, name] = [features[0]!, fullName(features[0]!)];
  const product = features.map((feature) => feature.get('product')).find(Boolean);
  const about = members[0]!.matchedBy && name ? undefined : (product ?? first.get('note') ?? first.get('regulatory_class'));
  const isTagSwept = changes.get(members[0]!)?.some((change) => change.name === 'locus_tag' && change.isSwept);
  const formerTag = isTagSwept && diff.old.features[members[0]!.old!]!.get('locus_tag');

  const rules = [...new Set(members.map(({ matchedBy }) => matchedBy))].filter(
    (rule) => rule && (room.list === Infinity || !(OBVIOUS.includes(rule) || first.type === 'source')),
  );
  const fields: (Line | '' | false | null | undefined)[] = [
    [features.map(({ type }) => type).join('+'), ...(name ? [' ', ['strong', name] as const] : [])],
    [['quiet', briefLocation(first)]],
    formerTag && formerTag !== first.get('locus_tag') && [['quiet', `was ${shortened(formerTag, 60)}`]],
    !members[0]!.matchedBy && isPseudo(first) && [['changed', 'pseudo']],
    about && about !== featureName(first) && [shortened(valueText(about), room.text * 0.6)],
    rules.length > 0 && [['quiet', `matched by ${rules.join(', ')}`]],
  ];
  return joined(
    fields.flatMap((field) => (field ? [field] : [])),
    '  ',
  );
}

/** Whether a feature is the CDS or RNA of a gene of its name, and met the same fate. */
function belongsTo(members: readonly FeatureDiff[], next: FeatureDiff, { diff, swept }: ItemSetting): boolean {
  const [gene, feature] = [latest(diff, members[0]!), latest(diff, next)];
  const isInside = (): boolean =>
    next.status === 'changed' && fullName(gene) !== '' && sharedSize(ascending(gene.parts), ascending(feature.parts)) > 0;
  return (
    members[0]!.status === next.status &&
    swept.has(members[0]!) === swept.has(next) &&
    members.every((member) => latest(diff, member).type !== feature.type) &&
    (formatLocation(gene.location) === formatLocation(feature.location) || isInside())
  );
}

/** The features that a brief report has anything to say about, and those of the same name, which may join them. */
function newsworthy(features: readonly FeatureDiff[], { diff, changes }: ItemSetting): FeatureDiff[] {
  const isSwept = (feature: FeatureDiff): boolean =>
    feature.changes.length === 1 &&
    feature.changes[0] === 'qualifiers' &&
    !feature.protein &&
    changes.get(feature)!.every((change) => change.isSwept);
  const nameOf = (feature: FeatureDiff): string => featureName(latest(diff, feature));
  const names = new Set(features.filter((feature) => !isSwept(feature)).map(nameOf));
  return features.filter((feature) => names.has(nameOf(feature)));
}

export function itemsOf(features: readonly FeatureDiff[], setting: ItemSetting): Item[] {
  const groups: FeatureDiff[][] = [];
  const genes = new Map<string, FeatureDiff[]>();
  for (const feature of setting.room.list < Infinity ? newsworthy(features, setting) : features) {
    const shown = latest(setting.diff, feature);
    const gene = ownsIdentifiers(shown) ? genes.get(fullName(shown)) : undefined;
    if (gene && belongsTo(gene, feature, setting)) gene.push(feature);
    else {
      groups.push([feature]);
      if (shown.type === 'gene') genes.set(fullName(shown), groups.at(-1)!);
    }
  }
  return groups.flatMap((members): Item[] => {
    const { status } = members[0]!;
    const details = mergedDetails(members, setting);
    const isSwept = status === 'changed' ? details.every((detail) => detail.isSwept) : setting.swept.has(members[0]!);
    if (isSwept && setting.room.list < Infinity) return [];
    const types = members.map((member) => latest(setting.diff, member).type);
    return [{ status, types, title: titleOf(members, setting), details, isSwept, members }];
  });
}
