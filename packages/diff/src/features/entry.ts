import { type Feature, type LocationPart, SeqError, type SeqRecord, type Sequence, translateFeature } from '@seq/core';
import { wrongShape } from '@seq/core/toolkit';
import { NONE } from '../collections.js';
import { ascending, partsOn } from '../parts.js';
import type { MatchedBy } from '../results.js';
import type { Frame, NewFrame } from './frame.js';
import type { Lifted, Lifter } from './lift.js';
import { type PlaceKey, placeKey, sharedSize, sizeOf, unstranded } from './place.js';

/** A location in new coordinates. Its `key` is absent if the residues under it are gone. */
export interface Place extends Lifted {
  readonly key?: PlaceKey;
}

/** A feature with its record. */
export interface Located {
  readonly feature: Feature;
  readonly record: SeqRecord;
  /** The record's place in its file. */
  readonly recordIndex: number;
}

/** A feature as the matcher sees it: old and new ones alike are placed on the new sequence. */
export interface Entry extends Located {
  readonly index: number;
  readonly frame: Frame;
  /** One place, or two where an edit at its edge may be taken as inside it or outside. The likelier is first. */
  readonly places: readonly [Place, ...Place[]];
  /** The local parts of the first place, lowest first. */
  readonly span: readonly LocationPart[];
  readonly size: number;
  partner?: Entry;
  matchedBy?: MatchedBy;
}

/** A record that went through `structuredClone` or to a worker has lost the methods of its features. */
export function refuseClone({ features: [first], id }: SeqRecord): void {
  if (first && !first.get) throw wrongShape('a Feature; recordFromJSON() rebuilds a cloned record', first, { record: id });
}

/** A gap has no strand, so one tool turns it with the sequence and another does not. */
const hasNoStrand = ({ type, strandMark }: Feature): boolean =>
  type === 'gap' || type === 'assembly_gap' || (strandMark !== undefined && type !== 'CDS');

function placeOf(feature: Feature, { target, parts, edits, isCut, isTurned }: Lifted, hadParts: boolean): Place {
  const stranded = hasNoStrand(feature) ? unstranded(parts) : parts;
  const key = stranded.length > 0 || !hadParts ? placeKey(feature.location, stranded) : undefined;
  return { target, parts: stranded, edits, isCut, isTurned, key };
}

function entriesOf(
  record: SeqRecord,
  recordIndex: number,
  frame: Frame,
  types: readonly string[] | undefined,
  placesOf: (feature: Feature, parts: readonly LocationPart[]) => Entry['places'],
): Entry[] {
  const entries: Entry[] = [];
  record.features.forEach((feature, index) => {
    if (types && !types.includes(feature.type)) return;
    const places = placesOf(feature, partsOn(record, feature));
    const span = ascending(places[0].parts);
    const size = sizeOf(span);
    entries.push({ index, feature, record, recordIndex, frame, places, span, size, partner: undefined, matchedBy: undefined });
  });
  return entries;
}

/** An old record's features of the wanted types. */
export function oldEntries(record: SeqRecord, index: number, lifter: Lifter, types?: readonly string[]): Entry[] {
  return entriesOf(record, index, lifter, types, (feature, parts) => {
    const first = placeOf(feature, lifter.lift(parts, false), parts.length > 0);
    if (!lifter.hasMoves) return [first];
    const second = placeOf(feature, lifter.lift(parts, true), parts.length > 0);
    return second.key === first.key ? [first] : [first, second];
  });
}

/** A new record's features of the wanted types. */
export function newEntries(record: SeqRecord, frame: NewFrame, types?: readonly string[]): Entry[] {
  return entriesOf(record, frame.index, frame, types, (feature, parts) => [
    placeOf(feature, { target: frame.index, parts: frame.place(parts), edits: NONE }, parts.length > 0),
  ]);
}

/** The place of `older` that `newer` lies at exactly, if there is one. */
export const sharedPlace = (older: Entry, newer: Entry): Place | undefined =>
  older.places.find(({ key, target }) => key === newer.places[0].key && target === newer.places[0].target);

/** The share of the longer feature that both cover, from 0 to 1. */
export const overlap = (a: Entry, b: Entry): number => sharedSize(a.span, b.span) / Math.max(a.size, b.size, 1);

/** A location that is remote, out of range or unreadable has no residues here, which is no reason to give up the diff. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof SeqError) return undefined;
    throw error;
  }
}

export const residuesOf = ({ record, feature }: Located): Sequence | undefined =>
  record.residues ? attempt(() => record.extract(feature)) : undefined;

export const statedProtein = ({ feature }: Located): string | undefined =>
  feature.get('translation')?.replace(/\s/g, '').toUpperCase() || undefined;

export const encodedProtein = ({ record, feature }: Located): string | undefined =>
  record.residues ? attempt(() => translateFeature(record, feature).residues) : undefined;
