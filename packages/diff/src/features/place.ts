import { formatLocation, type Location, type LocationPart, type Position } from '@seq/core';
import { sum } from '../collections.js';

/** Gathers what a location says beyond its parts: `order` in place of `join`, and the rarer kinds of doubt. */
function gatherMarks(location: Location, marks: string[]): void {
  const note = (position: Position, ...usual: string[]): unknown =>
    typeof position === 'number' ||
    usual.includes(position.kind) ||
    marks.push(position.kind === 'before' || position.kind === 'after' ? 'inward' : position.kind);
  if (location.kind === 'point') note(location.position, 'before', 'after');
  else if (location.kind === 'range') {
    note(location.start, 'before');
    note(location.end, 'after');
  } else if ('location' in location) gatherMarks(location.location, marks);
  else if ('parts' in location) {
    if (location.kind !== 'join') marks.push(location.kind);
    for (const part of location.parts) gatherMarks(part, marks);
  } else if (location.kind !== 'between') marks.push(formatLocation(location));
}

/** A text that is the same for locations that mean the same. `parts` are those of `location`, perhaps lifted. */
export function placeKey(location: Location, parts: readonly LocationPart[]): string {
  const marks: string[] = [];
  gatherMarks(location, marks);
  let key = marks.length === 0 ? '' : marks.includes('unknown') ? formatLocation(location) : [...new Set(marks)].sort().join();
  for (const { accession = '', strand, start, end, partialStart, partialEnd } of parts) {
    key += ` ${accession}${strand > 0 ? '+' : '-'}${partialStart ? '<' : ''}${start}:${end}${partialEnd ? '>' : ''}`;
  }
  return key;
}

export const sizeOf = (parts: readonly LocationPart[]): number => sum(parts, ({ start, end }) => end - start + 1);

/** The local parts, lowest first. */
export const ascending = (parts: readonly LocationPart[]): readonly LocationPart[] =>
  parts.length === 1 && !parts[0]!.accession
    ? parts
    : parts.filter(({ accession }) => !accession).sort((a, b) => a.start - b.start);

/** The parts of something that has no strand. */
export const unstranded = (parts: readonly LocationPart[]): LocationPart[] =>
  ascending(parts).map((part) => ({ ...part, strand: 1 }));

/** How many residues two lists of ascending parts share on the same strand. */
export function sharedSize(these: readonly LocationPart[], those: readonly LocationPart[]): number {
  let shared = 0;
  for (let i = 0, j = 0; i < these.length && j < those.length;) {
    const [a, b] = [these[i]!, those[j]!];
    if (a.strand === b.strand) shared += Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start) + 1);
    if (a.end < b.end) i++;
    else j++;
  }
  return shared;
}

/** The position of a part's first residue in reading order, negative on the other strand. */
export const fivePrime = (part: LocationPart | undefined): number | undefined =>
  part && (part.strand > 0 ? part.start : -part.end);
/** The position of a part's last residue in reading order, negative on the other strand. */
export const threePrime = (part: LocationPart | undefined): number | undefined =>
  part && (part.strand > 0 ? part.end : -part.start);
