import { type Feature, formatLocation, type Qualifier } from '@seq/core';
import { plural } from '@seq/core/toolkit';
import type { DiffAlignment, EditEffect, FeatureDiff, FeatureStatus, FileFeatureDiff, RecordPair } from '@seq/diff';
import { featureName } from '@seq/plot';
import { shortened } from '../words.js';
import { featureText } from './features.js';

/** A value that went, came or was replaced. With neither side, the label says it all. */
export interface Change {
  readonly label: string;
  readonly old?: string;
  readonly new?: string;
}

export interface ChangeRow {
  readonly status: FeatureStatus;
  readonly type: string;
  readonly name: string;
  readonly location: string;
  /** What is likely to break it. */
  readonly damage: readonly string[];
  readonly changes: readonly Change[];
}

export interface PairRow {
  readonly index: number;
  /** `rearranged` is for a piece of a record that was split or joined. */
  readonly status: FeatureStatus | 'rearranged';
  readonly name: string;
}

const MOST_CHARACTERS = 300;
const MOST_EDITS = 3;

const sidesOf = ({ oldRecords, newRecords }: DiffAlignment, feature: FileFeatureDiff): (Feature | undefined)[] => [
  oldRecords[feature.oldRecord ?? -1]?.features[feature.old ?? -1],
  newRecords[feature.newRecord ?? -1]?.features[feature.new ?? -1],
];

/** Against a sequence without features: what the edits do to an old feature. */
export function effectAsChange({ feature, edits, protein, damage }: EditEffect, oldRecord: number | null): FileFeatureDiff {
  const sides = { oldRecord, newRecord: null, old: feature, new: null };
  const qualifiers = { lost: [], gained: [], common: [] };
  const status = damage?.includes('deleted') ? 'lost' : 'changed';
  return { ...sides, status, changes: ['sequence'], edits: [], qualifiers, alignedEdits: edits, protein, damage };
}

function qualifierChanges({ qualifiers: { lost, gained }, protein }: FeatureDiff): Change[] {
  const valuesOf = (list: readonly Qualifier[], wanted: string): string | undefined => {
    const values = list.flatMap(([name, value]) => (name === wanted ? [value === null ? '(flag)' : value || '""'] : []));
    if (values.length === 0) return undefined;
    return wanted === 'translation' ? `${values[0]!.length} aa` : shortened(values.join('; '), MOST_CHARACTERS);
  };
  return [...new Set([...lost, ...gained].map(([name]) => name))]
    .filter((name) => !(protein && name === 'translation'))
    .map((name) => ({ label: `/${name}`, old: valuesOf(lost, name), new: valuesOf(gained, name) }));
}

function editChanges(alignment: DiffAlignment, edits: readonly number[]): Change[] {
  if (edits.length === 0) return [{ label: 'sequence: changed' }];
  if (edits.length > MOST_EDITS) return [{ label: `sequence: ${plural(edits.length, 'edit')}` }];
  return edits.map((index) => {
    const edit = alignment.edits[index]!;
    const [before, after] = [edit.old, edit.new].map((residues) => shortened(residues, 40));
    return { label: `sequence at ${edit.oldStart}`, old: before, new: after };
  });
}

function changesOf(alignment: DiffAlignment, feature: FileFeatureDiff, older: Feature, newer: Feature): Change[] {
  const { changes, alignedEdits = [], protein, oldRecord, newRecord } = feature;
  const [from, to] = [alignment.oldRecords[oldRecord ?? -1]?.id, alignment.newRecords[newRecord ?? -1]?.id];
  const hasPieces = alignment.oldRecords.length + alignment.newRecords.length > 2;
  const [before, after] = [older, newer].map(({ location }) => shortened(formatLocation(location), MOST_CHARACTERS));
  const effects = protein?.effects.map((effect) => effect.replaceAll('-', ' ')).join(', ');
  const variants = protein?.variants.length ? ` (${shortened(protein.variants.join(', '), MOST_CHARACTERS)})` : '';
  const found: (Change | false | undefined)[] = [
    changes.includes('type') && { label: 'type', old: older.type, new: newer.type },
    hasPieces && to !== undefined && from !== to && { label: 'record', old: from, new: to },
    before !== after && { label: 'location', old: before, new: after },
    before === after && changes.includes('location') && { label: 'location: not moved with the sequence' },
    ...(changes.includes('sequence') || alignedEdits.length > 0 ? editChanges(alignment, alignedEdits) : []),
    protein && { label: `protein: ${effects}${variants}` },
  ];
  return [...found.filter((change): change is Change => Boolean(change)), ...qualifierChanges(feature)];
}

export function changeRow(alignment: DiffAlignment, feature: FileFeatureDiff): ChangeRow {
  const [older, newer] = sidesOf(alignment, feature);
  const latest = (newer ?? older)!;
  const product = latest.get('product');
  const isAlone = feature.status === 'lost' || feature.status === 'gained';
  return {
    status: feature.status,
    type: latest.type,
    name: featureName(latest),
    location: formatLocation(latest.location),
    damage: feature.damage?.map((damage) => damage.replaceAll('-', ' ')) ?? [],
    changes: !isAlone ? changesOf(alignment, feature, older!, latest) : product ? [{ label: product }] : [],
  };
}

/** A search finds a feature by its old names as well as its new ones, and by its damage. */
export const changeText = (alignment: DiffAlignment, feature: FileFeatureDiff): string =>
  [...sidesOf(alignment, feature).map((side) => (side ? featureText(side) : '')), ...(feature.damage ?? [])].join(' ');

/** A row for each pair of records. One without a partner that is aligned all the same was split off or joined on. */
export function pairRows(pairs: readonly RecordPair[], alignment: DiffAlignment): PairRow[] {
  const chains = alignment.chains.filter(({ copy }) => !copy);
  const [olds, news] = (['old', 'new'] as const).map((side) => new Set<number | null>(chains.map((chain) => chain[side].record)));
  function statusOf(pair: RecordPair): PairRow['status'] {
    if (pair.old !== null && pair.new !== null) return pair.diff.identical ? 'unchanged' : 'changed';
    if (olds!.has(pair.old) || news!.has(pair.new)) return 'rearranged';
    return pair.old === null ? 'gained' : 'lost';
  }
  const nameOf = ({ diff }: RecordPair): string =>
    [...new Set([diff.old.id, diff.new.id].filter(Boolean))].join(' → ') || 'unnamed';
  return pairs.map((pair, index) => ({ index, status: statusOf(pair), name: nameOf(pair) }));
}
