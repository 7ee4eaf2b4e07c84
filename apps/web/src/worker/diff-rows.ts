import { type Feature, formatLocation, type Qualifier } from '@seq/core';
import { plural } from '@seq/core/toolkit';
import type { FeatureDiff, FeatureStatus, RecordDiff, RecordPair } from '@seq/diff';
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
  readonly changes: readonly Change[];
}

export interface PairRow {
  readonly index: number;
  readonly status: FeatureStatus;
  readonly name: string;
}

const MOST_CHARACTERS = 300;
const MOST_EDITS = 3;

const sidesOf = (diff: RecordDiff, feature: FeatureDiff): (Feature | undefined)[] => [
  diff.old.features[feature.old ?? -1],
  diff.new.features[feature.new ?? -1],
];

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

function editChanges({ sequence }: RecordDiff, edits: readonly number[]): Change[] {
  if (edits.length === 0) return [{ label: 'sequence: changed' }];
  if (edits.length > MOST_EDITS) return [{ label: `sequence: ${plural(edits.length, 'edit')}` }];
  return edits.map((index) => {
    const edit = sequence.edits[index]!;
    const [before, after] = [edit.old, edit.new].map((residues) => shortened(residues, 40));
    return { label: `sequence at ${edit.oldStart}`, old: before, new: after };
  });
}

function changesOf(diff: RecordDiff, feature: FeatureDiff, older: Feature, newer: Feature): Change[] {
  const { changes, edits, protein } = feature;
  const [before, after] = [older, newer].map(({ location }) => shortened(formatLocation(location), MOST_CHARACTERS));
  const effects = protein?.effects.map((effect) => effect.replaceAll('-', ' ')).join(', ');
  const variants = protein?.variants.length ? ` (${shortened(protein.variants.join(', '), MOST_CHARACTERS)})` : '';
  const found: (Change | false | undefined)[] = [
    changes.includes('type') && { label: 'type', old: older.type, new: newer.type },
    before !== after && { label: 'location', old: before, new: after },
    before === after && changes.includes('location') && { label: 'location: not moved with the sequence' },
    ...(changes.includes('sequence') ? editChanges(diff, edits) : []),
    protein && { label: `protein: ${effects}${variants}` },
  ];
  return [...found.filter((change): change is Change => Boolean(change)), ...qualifierChanges(feature)];
}

export function changeRow(diff: RecordDiff, feature: FeatureDiff): ChangeRow {
  const [older, newer] = sidesOf(diff, feature);
  const latest = (newer ?? older)!;
  const product = latest.get('product');
  return {
    status: feature.status,
    type: latest.type,
    name: featureName(latest),
    location: formatLocation(latest.location),
    changes: older && newer ? changesOf(diff, feature, older, newer) : product ? [{ label: product }] : [],
  };
}

/** A search finds a feature by its old names as well as its new ones. */
export const changeText = (diff: RecordDiff, feature: FeatureDiff): string =>
  sidesOf(diff, feature)
    .map((side) => (side ? featureText(side) : ''))
    .join(' ');

export function pairRow({ old, new: newIndex, diff }: RecordPair, index: number): PairRow {
  const status = old === null ? 'gained' : newIndex === null ? 'lost' : diff.identical ? 'unchanged' : 'changed';
  return { index, status, name: [...new Set([diff.old.id, diff.new.id].filter(Boolean))].join(' → ') || 'unnamed' };
}
