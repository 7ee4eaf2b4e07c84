import { type Feature, formatLocation } from '@seq/core';
import { isPseudo } from '@seq/core/toolkit';
import { groupBy } from '../collections.js';
import { featuresOf, geneOf, isGeneOrProduct, isPieceKey, transcriptOf } from '../genes.js';
import type { FeatureStatus, MatchedBy } from '../results.js';
import { fullName, nameWithTranscript, shortened } from '../words.js';
import { goesBeyondColumns, type ItemSetting } from './details.js';
import { joined, type Line } from './line.js';
import { briefLocation } from './location.js';
import { valueText } from './qualifier-changes.js';
import { type Change, featureOf, latest, latestSide, prefixOf, recordOf } from './scene.js';

/** A feature in a report, or a transcript together with its CDS, its exons and perhaps its gene. */
export interface Item {
  readonly status: FeatureStatus;
  readonly members: readonly Change[];
  /** Whether lines about the whole file have said all that there is to say. */
  readonly isSwept: boolean;
}

/** Matches that need no remark, unless all is to be shown. */
const OBVIOUS: readonly (MatchedBy | undefined)[] = [
  'identity',
  'protein_id',
  'transcript_id',
  'locus_tag',
  'old_locus_tag',
  'label',
];

export const typesOf = ({ members }: Item, { scene }: ItemSetting): string[] => [
  ...new Set(members.map((member) => latest(scene, member).type)),
];

function nameOf({ members, status }: Item, { scene }: ItemSetting): string {
  const [first, side] = [latest(scene, members[0]!), latestSide(members[0]!)];
  const record = recordOf(scene, members[0]!, side);
  const isWholeGene = first.type === 'gene' && (status === 'lost' || status === 'gained');
  const product = members.map((member) => latest(scene, member)).find(({ type }) => type !== 'gene');
  const named = product && !isWholeGene ? nameWithTranscript(record, product) : '';
  return product && named && named !== fullName(product) ? named : fullName(first) || (product ? fullName(product) : '');
}

export function titleOf(item: Item, setting: ItemSetting): Line {
  const { scene, room, changes } = setting;
  const { members } = item;
  const [lead, features] = [members[0]!, members.map((member) => latest(scene, member))];
  const [first, name] = [features[0]!, nameOf(item, setting)];
  const product = features.map((feature) => feature.get('product')).find(Boolean);
  const isKnown = lead.matchedBy && name && (first.has('gene') || !members.some(({ damage }) => damage));
  const about = isKnown ? undefined : (product ?? first.get('note') ?? first.get('regulatory_class'));
  const isTagSwept = changes.get(lead)?.some((change) => change.name === 'locus_tag' && change.isSwept);
  const formerTag = isTagSwept && featureOf(scene, lead, 'old').get('locus_tag');
  const rules = [...new Set(members.map(({ matchedBy }) => matchedBy))].filter(
    (rule) => rule && (room.list === Infinity || !(OBVIOUS.includes(rule) || first.type === 'source')),
  );
  const fields: (Line | '' | false | null | undefined)[] = [
    [typesOf(item, setting).join('+'), ...(name ? [' ', ['strong', name] as const] : [])],
    [['quiet', prefixOf(scene, latestSide(lead), lead.newRecord ?? lead.oldRecord!) + briefLocation(first)]],
    formerTag && formerTag !== first.get('locus_tag') && [['quiet', `was ${shortened(formerTag, 60)}`]],
    !lead.matchedBy && isPseudo(first) && [['changed', 'pseudo']],
    about && !name.includes(about.slice(0, 50)) && [shortened(valueText(about), room.text * 0.6)],
    rules.length > 0 && [['quiet', `matched by ${rules.join(', ')}`]],
  ];
  return joined(
    fields.flatMap((field) => (field ? [field] : [])),
    '  ',
  );
}

/** Whether lines about the whole file have said all about a feature. */
export function isSaid(change: Change, { changes, swept }: ItemSetting): boolean {
  if (change.status !== 'changed') return swept.has(change);
  const isDeeper =
    change.changes.includes('sequence') || goesBeyondColumns(change, 'type') || goesBeyondColumns(change, 'location');
  return !isDeeper && !change.protein && changes.get(change)!.every(({ isSwept }) => isSwept);
}

/** What a feature shares an entry with: its gene, or where that has several transcripts and lives on, its transcript. */
function familyOf(change: Change, { scene }: ItemSetting, statuses: ReadonlyMap<object | undefined, FeatureStatus>): object {
  const [feature, record] = [latest(scene, change), recordOf(scene, change, latestSide(change))];
  const isKin = isGeneOrProduct(feature) || (isPieceKey(feature.type) && feature.type !== 'intron');
  const gene = isKin ? geneOf(record, feature) : undefined;
  if (!gene) return change;
  const wentWhole = (change.status === 'lost' || change.status === 'gained') && statuses.get(gene.feature) === change.status;
  if (wentWhole || gene.transcripts.length <= 1) return gene;
  const transcript = transcriptOf(record, feature);
  return transcript?.feature ?? transcript ?? change;
}

/** The features that a brief report has anything to say about, and those of their genes, which may join them. */
function newsworthy(changes: readonly Change[], setting: ItemSetting): Change[] {
  const { scene } = setting;
  const wanted = new Set<Feature>();
  changes.forEach((change) => {
    if (isSaid(change, setting)) return;
    const feature = latest(scene, change);
    const gene = geneOf(recordOf(scene, change, latestSide(change)), feature);
    for (const kin of gene ? [feature, ...featuresOf(gene)] : [feature]) wanted.add(kin);
  });
  return changes.filter((change) => wanted.has(latest(scene, change)));
}

/** Gathers features into entries. Those of a family share one if they met the same fate. */
export function itemsOf(all: readonly Change[], setting: ItemSetting): Item[] {
  const { scene, swept, room } = setting;
  const changes = room.list < Infinity ? newsworthy(all, setting) : all;
  const unmatched = changes.filter(({ matchedBy }) => !matchedBy);
  const statuses = new Map(unmatched.map((change) => [latest(scene, change), change.status]));
  // A feature that only shifted has nothing to tell but its location.
  const fateOf = (change: Change): string =>
    change.status === 'shifted' || change.status === 'unchanged'
      ? `${change.status} ${formatLocation(latest(scene, change).location)}`
      : `${change.status} ${swept.has(change)}`;
  const families = groupBy(changes, (change) => familyOf(change, setting, statuses));
  const groups = [...families.values()].flatMap((family) =>
    family.length === 1 ? [family] : [...groupBy(family, fateOf).values()],
  );
  const isGene = (member: Change): number => Number(latest(scene, member).type === 'gene');
  for (const members of groups) members.sort((a, b) => isGene(b) - isGene(a));
  return groups.map((members) => ({
    status: members[0]!.status,
    members,
    isSwept: members.every((member) => isSaid(member, setting)),
  }));
}
