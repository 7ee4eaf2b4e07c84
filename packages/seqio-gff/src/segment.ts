import { type Feature, type Location, type LocationPart, locationParts } from '@seq/core';

/** One stretch of a feature, as one line of a table gives it. */
export type Segment = Omit<LocationPart, 'accession'>;

function forward({ start, end, partialStart, partialEnd }: Segment): Location {
  if (end < start) return { kind: 'between', left: end, right: start };
  if (start === end && !partialStart && !partialEnd) return { kind: 'point', position: start };
  return {
    kind: 'range',
    start: partialStart ? { kind: 'before', position: start } : start,
    end: partialEnd ? { kind: 'after', position: end } : end,
  };
}

const complement = (location: Location): Location => ({ kind: 'complement', location });

const stranded = (segment: Segment): Location => (segment.strand < 0 ? complement(forward(segment)) : forward(segment));

/** The location of segments that are in biological order, spelled as GenBank spells it. */
export function locationOf(segments: readonly Segment[], kind: 'join' | 'order' = 'join'): Location {
  if (segments.length === 1) return stranded(segments[0]!);
  if (segments.every(({ strand }) => strand < 0)) return complement({ kind, parts: segments.map(forward).reverse() });
  return { kind, parts: segments.map(stranded) };
}

/** Whether a location is an `order()`, on either strand. */
export const isOrder = (location: Location): boolean =>
  (location.kind === 'complement' ? location.location : location).kind === 'order';

const isExactRange = (location: Location): boolean =>
  location.kind === 'range' &&
  typeof location.start === 'number' &&
  typeof location.end === 'number' &&
  location.start < location.end;

/** Whether a location is one or more exact ranges on one strand, spelled as `locationOf` spells them. Nearly all are. */
export function isPlain(location: Location): boolean {
  const inner = location.kind === 'complement' ? location.location : location;
  return inner.kind === 'join' ? inner.parts.length > 1 && inner.parts.every(isExactRange) : isExactRange(inner);
}

/** The parts of a location that lie on the record itself. */
export const localParts = (location: Location): Segment[] =>
  locationParts(location).filter(({ accession }) => accession === undefined);

/** The stretch from the lowest to the highest position of some segments, on the strand of the first. */
export function hullOf(segments: readonly Segment[]): Segment {
  const { start, partialStart } = segments.reduce((a, b) => (b.start < a.start ? b : a));
  const { end, partialEnd } = segments.reduce((a, b) => (b.end > a.end ? b : a));
  return { start, end, strand: segments[0]!.strand, partialStart, partialEnd };
}

/** Whether one stretch reaches at least as far as another, both ways. */
export const spans = (outer: Segment, inner: Segment): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Whether two lists name the same stretches in the same order. */
export const sameStretches = (a: readonly Segment[], b: readonly Segment[]): boolean =>
  a.length === b.length &&
  a.every((one, at) => one.start === b[at]!.start && one.end === b[at]!.end && one.strand === b[at]!.strand);

/** The highest position that any of the features reaches. */
export function reachOf(features: readonly Feature[]): number {
  let reach = 0;
  for (const { location } of features) for (const { end } of localParts(location)) reach = Math.max(reach, end);
  return reach;
}

/** How many residues some segments cover. */
export const sizeOf = (segments: readonly Pick<Segment, 'start' | 'end'>[]): number =>
  segments.reduce((sum, { start, end }) => sum + end - start + 1, 0);
