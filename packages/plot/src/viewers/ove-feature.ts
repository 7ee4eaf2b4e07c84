import { Feature, type Location, locationFromParts, locationParts, type PlainPart, type SeqRecord } from '@seq/core';
import { featureColor } from '../map/colours.js';
import { featureName } from '../map/kinds.js';
import { readColour } from '../svg/colour.js';
import { isSameType, type OveAnnotation } from './ove-data.js';

/** An annotation's parts in biological order. The editor lists them in either order once it has flipped a sequence. */
function partsOf(annotation: OveAnnotation, { alphabet, length }: SeqRecord): PlainPart[] {
  const unit = alphabet === 'protein' ? 3 : 1;
  const strand = (annotation.forward ?? annotation.strand !== -1) ? 1 : -1;
  const offsetOf = (position: number): number => position - annotation.start + (position < annotation.start ? length * unit : 0);
  return (annotation.locations?.length ? annotation.locations : [annotation])
    .toSorted((a, b) => strand * (offsetOf(a.start) - offsetOf(b.start)))
    .map(({ start, end }) => ({ start: Math.floor(start / unit) + 1, end: Math.floor(end / unit) + 1, strand }));
}

const placeOf = (annotations: readonly OveAnnotation[], record: SeqRecord): PlainPart[] =>
  annotations.flatMap((annotation) => partsOf(annotation, record));

const END_MARKS = { 1: ['partialStart', 'partialEnd'], [-1]: ['partialEnd', 'partialStart'] } as const;

/** The same parts, running on at the 5' and 3' ends where the old feature did. */
function withOpenEnds(parts: readonly PlainPart[], old: Feature): PlainPart[] {
  const marked = [...parts];
  for (const end of [0, 1] as const) {
    const [before, at] = end ? [old.parts.at(-1), parts.length - 1] : [old.parts[0], 0];
    if (before?.[END_MARKS[before.strand][end]]) marked[at] = { ...marked[at]!, [END_MARKS[parts[at]!.strand || 1][end]]: true };
  }
  return marked;
}

/** A location as the editor has moved it, with what the editor cannot hold put back: `order`, and a site between two bases. */
function inOldStyle(moved: Location, old: Location, length: number): Location {
  if (old.kind === 'complement') return inOldStyle(moved, old.location, length);
  if (moved.kind === 'complement') return { ...moved, location: inOldStyle(moved.location, old, length) };
  if (moved.kind === 'join' && 'parts' in old) return { ...moved, kind: old.kind };
  const parts = locationParts(moved);
  const [left, right] = [parts[0]!.start, parts.at(-1)!.end];
  return old.kind === 'between' && parts.length <= 2 && right === (left % length) + 1 ? { kind: 'between', left, right } : moved;
}

function notesOf({ notes = {} }: OveAnnotation): Map<string, (string | null)[]> {
  const textOf = (value: unknown): string | null => (value === true || value === null ? null : String(value));
  return new Map(Object.entries(notes).map(([name, values]) => [name, [values].flat().map(textOf)]));
}

const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

/** Applies only what differs from `sent`, so that the other qualifiers keep their order. */
function withChanges(feature: Feature, now: OveAnnotation, sent: Partial<OveAnnotation>): Feature {
  const [notes, oldNotes] = [notesOf(now), notesOf(sent as OveAnnotation)];
  for (const name of new Set([...oldNotes.keys(), ...notes.keys()])) {
    if (differ(notes.get(name), oldNotes.get(name))) feature = feature.withQualifier(name, ...(notes.get(name) ?? []));
  }
  if (now.name && now.name !== sent.name && now.name !== (featureName(feature) || feature.type))
    feature = feature.withQualifier('label', now.name);
  const colour = now.color !== sent.color && readColour(now.color ?? '');
  if (colour && colour !== featureColor(feature)) {
    const inApe = ['ApEinfo_fwdcolor', 'ApEinfo_revcolor'].filter((name) => feature.has(name));
    for (const name of inApe.length > 0 && !feature.has('color') ? inApe : [...inApe, 'color'])
      feature = feature.withQualifier(name, colour);
  }
  if (now.bases)
    feature = feature.withQualifier(
      'note',
      ...feature.getAll('note').filter((note) => !note.startsWith('sequence: ')),
      `sequence: ${now.bases}`,
    );
  const hasNoStrand = now.arrowheadType === 'NONE' || now.arrowheadType === 'BOTH';
  return hasNoStrand === Boolean(feature.strandMark) ? feature : feature.with({ strandMark: hasNoStrand ? '.' : undefined });
}

/** The feature for an annotation that was made in the editor. */
export function newFeature(annotation: OveAnnotation, record: SeqRecord): Feature {
  const location = locationFromParts(partsOf(annotation, record), record);
  return withChanges(new Feature({ type: annotation.type || 'misc_feature', location }), annotation, {});
}

/** A feature of the record that was opened, and the annotations that the editor was given for it. */
export interface Sent {
  readonly feature: Feature;
  readonly annotations: readonly OveAnnotation[];
  readonly record: SeqRecord;
}

/** An old feature with what the editor did to its annotations. If it did nothing, that is the very same object. */
export function editedFeature(sent: Sent, annotations: readonly OveAnnotation[], record: SeqRecord): Feature {
  const [now] = annotations as [OveAnnotation];
  let feature = withChanges(sent.feature, now, sent.annotations[0]!);
  if (now.type && !isSameType(feature.type, now.type)) feature = feature.with({ type: now.type });
  const parts = placeOf(annotations, record);
  const wraps = parts.some(({ start, end }) => start > end);
  const hasMoved = differ(parts, placeOf(sent.annotations, sent.record)) || (wraps && record.length !== sent.record.length);
  if (!hasMoved) return feature;
  const moved = locationFromParts(withOpenEnds(parts, sent.feature), record);
  return feature.with({ location: inOldStyle(moved, sent.feature.location, record.length) });
}
