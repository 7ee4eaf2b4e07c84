import type { Qualifier } from '@seq/core';
import type { Comparers } from '../options.js';
import type { FeatureAspect, FeatureDiff, SequenceDiff } from '../results.js';
import { type Entry, type Place, residuesOf, sharedPlace } from './entry.js';
import { placeKey } from './place.js';
import { compareProteins } from './protein.js';
import type { QualifierComparer } from './compare-qualifiers.js';

/** What the comparison of one pair of features needs to know of the whole. */
export interface Setting {
  readonly sequence: SequenceDiff;
  readonly qualifiers: QualifierComparer;
  readonly comparers: Comparers;
}

const SHAPING_THE_PROTEIN = ['translation', 'codon_start', 'transl_table', 'transl_except'];

const shapesProtein = (qualifier: Qualifier): boolean => SHAPING_THE_PROTEIN.includes(qualifier[0]);

function editsIn({ feature, places }: Entry, { edits }: Place = places[0]): number[] {
  // `source` says where the residues came from, whatever they are.
  if (edits.length === 0 || feature.type === 'source') return [];
  const indices = new Set<number>();
  for (const [first, end] of edits) for (let index = first; index < end; index++) indices.add(index);
  return [...indices].sort((a, b) => a - b);
}

const shapeOf = ({ feature }: Entry): string => feature.parts.map(({ start, end }) => end - start).join();

/** Whether a feature went elsewhere together with its residues. */
function wasCarried(older: Entry, newer: Entry): boolean {
  if (shapeOf(older) !== shapeOf(newer)) return false;
  const residues = residuesOf(older)?.residues.toUpperCase();
  return Boolean(residues) && residues === residuesOf(newer)?.residues.toUpperCase();
}

function customVerdict(older: Entry, newer: Entry, comparers: Comparers): boolean | undefined {
  if (!comparers.sequence) return undefined;
  const [a, b] = [residuesOf(older), residuesOf(newer)];
  return a && b && comparers.sequence(a, b);
}

function comparePair(older: Entry, newer: Entry, { sequence, qualifiers: comparer, comparers }: Setting): FeatureDiff {
  const a = older.feature;
  const b = newer.feature;
  const place = sharedPlace(older, newer);
  const touching = editsIn(older, place);
  const isCarried = !place && touching.length > 0 && wasCarried(older, newer);
  const isSameSequence = customVerdict(older, newer, comparers) ?? (isCarried || touching.length === 0);
  // Where the residues under it are gone there is no place to expect, and only its shape can be compared.
  const keepsShape = !place && older.places[0].key === undefined && shapeOf(older) === shapeOf(newer);
  const isSamePlace = comparers.location?.(a.location, b.location) ?? (isCarried || keepsShape || place !== undefined);
  const edits = isSameSequence ? [] : touching;
  const qualifiers = comparer.compare(a, b);
  const { lost, gained } = qualifiers;

  const changes: FeatureAspect[] = lost.length + gained.length > 0 ? ['qualifiers'] : [];
  if (!isSameSequence) changes.unshift('sequence');
  if (!isSamePlace) changes.unshift('location');
  if (a.type !== b.type) changes.unshift('type');

  const isCoding = a.type === 'CDS' && b.type === 'CDS' && older.record.alphabet !== 'protein';
  const mayDiffer = isCoding && (!isSamePlace || !isSameSequence || lost.some(shapesProtein) || gained.some(shapesProtein));
  const protein =
    mayDiffer &&
    compareProteins(
      older,
      newer,
      edits.map((index) => sequence.edits[index]!),
      !isSamePlace,
    );
  const hasShifted = (): boolean =>
    (isCarried || Boolean(place)) && placeKey(a.location, a.parts) !== placeKey(b.location, b.parts);
  const status = changes.length > 0 ? 'changed' : hasShifted() ? 'shifted' : 'unchanged';
  const compared = {
    old: older.index,
    new: newer.index,
    status,
    matchedBy: older.matchedBy,
    changes,
    edits,
    qualifiers,
  } as const;
  return protein ? { ...compared, protein } : compared;
}

/** What became of an old feature, or, with only `newer`, the arrival of a new one. */
export function compareEntries(older: Entry | undefined, newer: Entry | undefined, setting: Setting): FeatureDiff {
  if (older && newer) return comparePair(older, newer, setting);
  const counted = (entry?: Entry): FeatureDiff['qualifiers']['lost'] => (entry ? setting.qualifiers.counted(entry.feature) : []);
  return {
    old: older?.index ?? null,
    new: newer?.index ?? null,
    status: older ? 'lost' : 'gained',
    changes: [],
    edits: older ? editsIn(older) : [],
    qualifiers: { lost: counted(older), gained: counted(newer), common: [] },
  };
}
