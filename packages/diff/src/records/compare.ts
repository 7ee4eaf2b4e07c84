import { type Feature, formatLocation, locationFromParts, type Qualifier } from '@seq/core';
import { NONE } from '../collections.js';
import { outcomeOf } from '../effects/projection.js';
import { compareProteins, movedBounds } from '../effects/protein.js';
import { type BrokenSite, brokenSites } from '../effects/splice-sites.js';
import type { QualifierComparer } from '../features/compare-qualifiers.js';
import { attempt, type Entry, type Place, residuesOf, sharedPlace } from '../features/entry.js';
import type { Lifter } from '../features/lift.js';
import { placeKey } from '../features/place.js';
import { editNumbers } from '../features/track.js';
import type { Comparers } from '../options.js';
import type { ColumnChange, Damage, DiffAlignment, FeatureAspect, FileFeatureDiff } from '../results.js';

/** What the comparison of an old feature needs to know of its record and of the whole. */
export interface Setting {
  readonly alignment: DiffAlignment;
  readonly lifter: Lifter;
  readonly qualifiers: QualifierComparer;
  readonly comparers: Comparers;
  /** The edits of the record's `sequence` that hold these edits of the alignment, or that cut the feature. */
  collinearEdits(older: Entry, aligned: readonly number[]): readonly number[];
}

/** How two matched features compare, once the edits are allowed for. */
interface Relation {
  readonly isSameSequence: boolean;
  readonly isSamePlace: boolean;
  /** Whether the new one lies where the old one's residues went. */
  readonly followed: boolean;
  /** The old one's place, which is the new one's if it can be. */
  readonly place: Place;
  readonly sites: readonly BrokenSite[];
}

type Draft = { -readonly [Key in keyof FileFeatureDiff]: FileFeatureDiff[Key] };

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

function relate(older: Entry, newer: Entry, { comparers, lifter, alignment }: Setting): Relation {
  const place = sharedPlace(older, newer);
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
    place: place ?? older.places[0],
    sites: brokenSites(older, lifter, alignment.newRecords),
  };
}

const ASPECTS = { type: 'type', strand: 'location', source: 'qualifiers' } as const;

function aspectsOf(found: Record<FeatureAspect, boolean>, columns: readonly ColumnChange[]): FeatureAspect[] {
  for (let at = 0; at < columns.length; at++) found[ASPECTS[columns[at]!.column]] = true;
  const changes: FeatureAspect[] = found.qualifiers ? ['qualifiers'] : [];
  if (found.sequence) changes.unshift('sequence');
  if (found.location) changes.unshift('location');
  if (found.type) changes.unshift('type');
  return changes;
}

/** Adds the edits inside a feature, and what they or its new bounds do to it. */
function addConsequences(result: Draft, older: Entry, newer: Entry, relation: Relation, setting: Setting): void {
  const { place, isSameSequence, isSamePlace, sites } = relation;
  const { lifter } = setting;
  const isInside = !isSameSequence && isTouched(older, place);
  const isThere = place.target === newer.recordIndex;
  const aligned = editNumbers([...(isInside ? place.edits : NONE), ...sites.flatMap((site) => site.edits)]);
  if (isInside || aligned.length > 0) result.edits = setting.collinearEdits(older, aligned);

  const isCoding = older.feature.type === 'CDS' && newer.feature.type === 'CDS' && older.record.alphabet !== 'protein';
  const isPlaced = !isSamePlace && isThere && older.span.length > 0;
  const moved = isCoding && isPlaced ? movedBounds(older.places[0].parts, newer.places[0].parts, newer.record.length) : NONE;
  const isEdited = isInside || (!isSameSequence && !isThere);
  const { protein, damage = NONE } = isCoding ? compareProteins(older, newer, { lifter, isEdited, moved }) : {};
  const keepsEnds = protein?.effects.every((effect) => effect !== 'frameshift' && !effect.startsWith('new-'));
  const harm: Damage[] = [...damage, ...sites.map((site) => site.damage)];
  if (isInside && place.isCut && !keepsEnds) harm.push('interrupted');
  const expected = isPlaced && lifter.hasMoves && attempt(() => locationFromParts(place.parts));

  if (protein) result.protein = protein;
  if (aligned.length > 0) result.alignedEdits = aligned;
  if (harm.length > 0) result.damage = [...new Set(harm)];
  if (expected) result.expectedLocation = formatLocation(expected);
}

export function comparePair(older: Entry, newer: Entry, setting: Setting): FileFeatureDiff {
  const a = older.feature;
  const b = newer.feature;
  const relation = relate(older, newer, setting);
  const qualifiers = setting.qualifiers.compare(older, newer);
  const { lost, gained } = qualifiers;
  const columns = columnChanges(a, b);
  const location = !relation.isSamePlace;
  const sequence = !relation.isSameSequence || relation.sites.length > 0;
  const changes = aspectsOf(
    { type: a.type !== b.type, location, sequence, qualifiers: lost.length + gained.length > 0 },
    columns,
  );
  const hasShifted = changes.length === 0 && relation.followed && placeKey(a.location, a.parts) !== placeKey(b.location, b.parts);
  const result: Draft = {
    old: older.index,
    new: newer.index,
    oldRecord: older.recordIndex,
    newRecord: newer.recordIndex,
    status: changes.length > 0 ? 'changed' : hasShifted ? 'shifted' : 'unchanged',
    matchedBy: older.matchedBy,
    changes,
    edits: NONE,
    qualifiers,
  };
  if (location || sequence || (a.type === 'CDS' && (lost.some(shapesProtein) || gained.some(shapesProtein)))) {
    addConsequences(result, older, newer, relation, setting);
  }
  if (columns.length > 0) result.columns = columns;
  return result;
}

export function lostFeature(older: Entry, setting: Setting): FileFeatureDiff {
  const place = older.places[0];
  const isInside = isTouched(older, place);
  const aligned = isInside ? editNumbers(place.edits) : NONE;
  const { damage = NONE } = isInside && !older.partner ? outcomeOf(older, setting.lifter, setting.alignment.newRecords) : {};
  return {
    old: older.index,
    new: null,
    oldRecord: older.recordIndex,
    newRecord: null,
    status: 'lost',
    changes: [],
    edits: older.feature.type === 'source' ? NONE : setting.collinearEdits(older, aligned),
    qualifiers: { lost: setting.qualifiers.counted(older.feature), gained: [], common: [] },
    ...(aligned.length > 0 && { alignedEdits: aligned }),
    ...(damage.length > 0 && { damage }),
  };
}

export function gainedFeature(newer: Entry, comparer: QualifierComparer): FileFeatureDiff {
  const qualifiers = { lost: [], gained: comparer.counted(newer.feature), common: [] };
  return {
    old: null,
    new: newer.index,
    oldRecord: null,
    newRecord: newer.recordIndex,
    status: 'gained',
    changes: [],
    edits: [],
    qualifiers,
  };
}
