import { type Feature, formatLocation, locationFromParts, type Qualifier } from '@seq/core';
import { NONE } from '../collections.js';
import { outcomeOf } from '../effects/projection.js';
import { compareProteins, movedBounds } from '../effects/protein.js';
import { brokenSites } from '../effects/splice-sites.js';
import type { QualifierComparer } from '../features/compare-qualifiers.js';
import { attempt, type Entry, type Place, residuesOf, sharedPlace } from '../features/entry.js';
import type { Lifter } from '../features/lift.js';
import { placeKey } from '../features/place.js';
import { editNumbers } from '../features/track.js';
import type { Comparers } from '../options.js';
import type { ColumnChange, Damage, DiffAlignment, FeatureAspect, FeatureDiff } from '../results.js';
import type { Outcome } from '../words.js';

/** What the comparison of an old feature needs to know of its record and of the whole. */
export interface Setting {
  readonly alignment: DiffAlignment;
  readonly lifter: Lifter;
  readonly qualifiers: QualifierComparer;
  readonly comparers: Comparers;
  /** The edits of the record's `sequence` that hold these edits of the alignment, or that cut the feature. */
  collinearEdits(older: Entry, aligned: readonly number[]): readonly number[];
}

type Draft = { -readonly [Key in keyof FeatureDiff]: FeatureDiff[Key] };

const SHAPING_THE_PROTEIN = ['translation', 'codon_start', 'transl_table', 'transl_except'];

const shapesProtein = (qualifier: Qualifier): boolean => SHAPING_THE_PROTEIN.includes(qualifier[0]);

/** `source` says where the residues came from, whatever they are. */
const isTouched = ({ feature }: Entry, { edits, isCut }: Place): boolean =>
  (edits.length > 0 || isCut === true) && feature.type !== 'source';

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

/** GFF3's source and type count only where both features have them, so that a file equals its GenBank twin. */
function columnChanges(a: Feature, b: Feature): readonly ColumnChange[] {
  const areBothGff = a.soType !== undefined && b.soType !== undefined;
  if (!areBothGff && a.strandMark === b.strandMark) return NONE;
  const strandOf = (feature: Feature): string => feature.strandMark ?? (feature.strand < 0 ? '-' : '+');
  const columns: (ColumnChange | false)[] = [
    areBothGff && { column: 'source', old: a.source ?? '.', new: b.source ?? '.' },
    areBothGff && a.type === b.type && { column: 'type', old: a.soType!, new: b.soType! },
    a.strandMark !== b.strandMark && { column: 'strand', old: strandOf(a), new: strandOf(b) },
  ];
  return columns.filter((change): change is ColumnChange => change && change.old !== change.new);
}

/** Whether two matched features have the same residues and the same place, once the edits are allowed for. */
function relate(
  older: Entry,
  newer: Entry,
  place: Place | undefined,
  comparers: Comparers,
): { isSameSequence: boolean; isSamePlace: boolean; followed: boolean } {
  const isAstray = older.places[0].target !== newer.recordIndex;
  const mayDiffer = isAstray
    ? older.feature.type !== 'source' && older.record.residues !== '' && newer.record.residues !== ''
    : isTouched(older, place ?? older.places[0]);
  const isCarried = !place && mayDiffer && wasCarried(older, newer);
  // Where the residues under it are gone there is no place to expect, and only its shape can be compared.
  const keepsShape = !place && (isAstray || older.places[0].key === undefined) && shapeOf(older) === shapeOf(newer);
  const followed = isCarried || place !== undefined || (isAstray && keepsShape);
  return {
    isSameSequence: customVerdict(older, newer, comparers) ?? (isCarried || !mayDiffer),
    isSamePlace: comparers.location?.(older.feature.location, newer.feature.location) ?? (followed || keepsShape),
    followed,
  };
}

function proteinOutcome(older: Entry, newer: Entry, lifter: Lifter, isEdited: boolean, hasMoved: boolean): Outcome {
  const isPlaced = older.span.length > 0 && older.places[0].target === newer.recordIndex;
  const moved = hasMoved && isPlaced ? movedBounds(older.places[0].parts, newer.places[0].parts, newer.record.length) : NONE;
  return compareProteins(older, newer, { lifter, isEdited, moved });
}

export function comparePair(older: Entry, newer: Entry, setting: Setting): FeatureDiff {
  const { lifter, alignment } = setting;
  const a = older.feature;
  const b = newer.feature;
  const shared = sharedPlace(older, newer);
  const place = shared ?? older.places[0];
  const { isSameSequence, isSamePlace, followed } = relate(older, newer, shared, setting.comparers);
  const sites = brokenSites(older, lifter, alignment.newRecords);
  const qualifiers = setting.qualifiers.compare(older, newer);
  const columns = columnChanges(a, b);
  const { lost, gained } = qualifiers;

  const changes: FeatureAspect[] = [];
  if (a.type !== b.type || columns.some(({ column }) => column === 'type')) changes.push('type');
  if (!isSamePlace || columns.some(({ column }) => column === 'strand')) changes.push('location');
  if (!isSameSequence || sites.length > 0) changes.push('sequence');
  if (lost.length + gained.length > 0 || columns.some(({ column }) => column === 'source')) changes.push('qualifiers');

  const isInside = !isSameSequence && isTouched(older, place);
  const runs =
    sites.length > 0 ? [...(isInside ? place.edits : []), ...sites.flatMap((site) => site.edits)] : isInside ? place.edits : NONE;
  const aligned = runs.length > 0 ? editNumbers(runs) : NONE;
  const edits = isInside || aligned.length > 0 ? setting.collinearEdits(older, aligned) : NONE;
  const hasShifted = (): boolean => followed && placeKey(a.location, a.parts) !== placeKey(b.location, b.parts);
  const status = changes.length > 0 ? 'changed' : hasShifted() ? 'shifted' : 'unchanged';
  const result: Draft = { old: older.index, new: newer.index, status, matchedBy: older.matchedBy, changes, edits, qualifiers };
  if (status !== 'changed') return result;

  const isCoding = a.type === 'CDS' && b.type === 'CDS' && older.record.alphabet !== 'protein';
  const mayDiffer = isCoding && (!isSamePlace || !isSameSequence || lost.some(shapesProtein) || gained.some(shapesProtein));
  const isEdited = isInside || (!isSameSequence && place.target !== newer.recordIndex);
  const { protein, damage = NONE } = mayDiffer ? proteinOutcome(older, newer, lifter, isEdited, !isSamePlace) : {};
  const keepsEnds = protein?.effects.every((effect) => effect !== 'frameshift' && !effect.startsWith('new-'));
  const isInterrupted = isInside && place.isCut && !keepsEnds;
  const harm = new Set<Damage>([
    ...damage,
    ...sites.map((site) => site.damage),
    ...(isInterrupted ? (['interrupted'] as const) : []),
  ]);
  const expected =
    !isSamePlace && lifter.hasMoves && place.target === newer.recordIndex && attempt(() => locationFromParts(place.parts));
  if (protein) result.protein = protein;
  if (aligned.length > 0) result.alignedEdits = aligned;
  if (harm.size > 0) result.damage = [...harm];
  if (expected) result.expectedLocation = formatLocation(expected);
  if (columns.length > 0) result.columns = columns;
  return result;
}

export function lostFeature(older: Entry, setting: Setting): FeatureDiff {
  const place = older.places[0];
  const isInside = isTouched(older, place);
  const aligned = isInside ? editNumbers(place.edits) : NONE;
  const { damage = NONE } = isInside && !older.partner ? outcomeOf(older, setting.lifter, setting.alignment.newRecords) : {};
  return {
    old: older.index,
    new: null,
    status: 'lost',
    changes: [],
    edits: older.feature.type === 'source' ? NONE : setting.collinearEdits(older, aligned),
    qualifiers: { lost: setting.qualifiers.counted(older.feature), gained: [], common: [] },
    ...(aligned.length > 0 && { alignedEdits: aligned }),
    ...(damage.length > 0 && { damage }),
  };
}

export function gainedFeature(newer: Entry, comparer: QualifierComparer): FeatureDiff {
  const qualifiers = { lost: [], gained: comparer.counted(newer.feature), common: [] };
  return { old: null, new: newer.index, status: 'gained', changes: [], edits: [], qualifiers };
}
