import type { Feature, SeqRecord } from '@seq/core';
import { alignedRecords, fileFeatures, pairsOf } from '../records/file-diff.js';
import type { AnyDiff, RecordDiff, RecordPair } from '../records/results.js';
import type { DiffAlignment, EditEffect, FileFeatureDiff, Rearrangement, Stretch } from '../results.js';

export type Side = 'old' | 'new';
export type Change = FileFeatureDiff;

/** A diff as the reports see it: one whole, whichever records its parts lie in. */
export interface Scene {
  readonly pairs: readonly RecordPair[];
  readonly alignment: DiffAlignment;
  /** Whether it is about one pair of records, so that a position needs no record's name. */
  readonly isSingle: boolean;
  /** Every feature, unchanged ones too. Against a bare sequence, the old features that edits touch. */
  readonly changes: readonly Change[];
  /** Whether the diff was asked to list unchanged features, and has some. */
  readonly listsUnchanged: boolean;
  /** The numbers of the edits in these records. */
  readonly edits: readonly number[];
  readonly rearrangements: readonly Rearrangement[];
  /** Whether a record with no partner was lost or gained, rather than a piece of a split or a join. */
  isAlone(pair: RecordPair): boolean;
}

const NO_ALIGNMENT: DiffAlignment = {
  oldRecords: [],
  newRecords: [],
  chains: [],
  edits: [],
  rearrangements: [],
  identity: 0,
  oldAligned: 0,
  newAligned: 0,
};

const NO_QUALIFIERS = { lost: [], gained: [], common: [] };

function asChange({ feature, edits, protein, damage }: EditEffect, oldRecord: number | null): Change {
  const status = damage?.includes('deleted') ? 'lost' : 'changed';
  const sides = { oldRecord, newRecord: null, old: feature, new: null };
  return { ...sides, status, changes: ['sequence'], edits: [], qualifiers: NO_QUALIFIERS, alignedEdits: edits, protein, damage };
}

/** One pair taken out of a file's diff keeps the indices that its records have there. */
function pairsIn(diff: AnyDiff): readonly RecordPair[] {
  if ('records' in diff) return diff.records;
  const [old, index] = [diff.alignment.oldRecords.indexOf(diff.old), diff.alignment.newRecords.indexOf(diff.new)];
  return old < 0 || index < 0
    ? [{ old: old < 0 ? null : old, new: index < 0 ? null : index, diff }]
    : [{ ...pairsOf(diff)[0]!, old, new: index }];
}

function yieldsUnchanged({ diff }: RecordPair): boolean {
  for (const { status } of diff.features()) if (status === 'unchanged') return true;
  return false;
}

export function sceneOf(diff: AnyDiff): Scene {
  const pairs = pairsIn(diff);
  const alignment = pairs[0]?.diff.alignment ?? NO_ALIGNMENT;
  const [olds, news] = [new Set(pairs.map((pair) => pair.old)), new Set(pairs.map((pair) => pair.new))];
  const isShown = alignment.chains.map((chain) => olds.has(chain.old.record) || news.has(chain.new.record));
  const aligned = alignedRecords(pairs);
  const edits: number[] = [];
  alignment.edits.forEach(({ chain }, index) => isShown[chain] && edits.push(index));
  return {
    pairs,
    alignment,
    isSingle: pairs.length === 1 && pairs[0]!.pairedBy !== undefined,
    changes: [
      ...fileFeatures({ records: pairs, identical: false }, { includeAll: true }),
      ...pairs.flatMap((pair) => pair.diff.effects.map((effect) => asChange(effect, pair.old))),
    ],
    listsUnchanged: pairs.some(yieldsUnchanged),
    edits,
    rearrangements: alignment.rearrangements.filter(({ chains }) => chains.some((chain) => isShown[chain])),
    isAlone: (pair) => !pair.pairedBy && !aligned.old.has(pair.old) && !aligned.new.has(pair.new),
  };
}

/** The indices of the old features that the diff was asked about. */
export const oldFeaturesOf = ({ old: { features }, types }: RecordDiff): number[] =>
  [...features.keys()].filter((index) => !types || types.includes(features[index]!.type));

export const recordsOn = ({ alignment }: Scene, side: Side): readonly SeqRecord[] =>
  side === 'old' ? alignment.oldRecords : alignment.newRecords;

export const recordOf = (scene: Scene, change: Change, side: Side): SeqRecord =>
  recordsOn(scene, side)[(side === 'old' ? change.oldRecord : change.newRecord)!]!;

export const featureOf = (scene: Scene, change: Change, side: Side): Feature =>
  recordOf(scene, change, side).features[change[side]!]!;

export const latestSide = (change: Change): Side => (change.new === null ? 'old' : 'new');

/** The feature as it is now, or as it last was. */
export const latest = (scene: Scene, change: Change): Feature => featureOf(scene, change, latestSide(change));

/** What to put before a position, so that it is clear which record it is in. */
export function prefixOf(scene: Scene, side: Side, record: number): string {
  const records = recordsOn(scene, side);
  return records.length === 1 ? '' : `${records[record]!.id.slice(0, 40) || `record ${record + 1}`}:`;
}

export const stretchSize = ({ start, end }: Stretch): number => end - start + 1;

/** A stretch as a location. One that crosses the origin ends below its start. */
export function stretchText(scene: Scene, side: Side, { record, start, end }: Stretch): string {
  const { length } = recordsOn(scene, side)[record]!;
  return `${prefixOf(scene, side, record)}${start}..${end > length ? end - length : end}`;
}
