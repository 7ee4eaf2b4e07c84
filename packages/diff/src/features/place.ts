import { formatLocation, type Location, type LocationPart, type Position } from '@seq/core';
import { sum } from '../collections.js';
import { ascending } from '../parts.js';

function notePosition(position: Position, marks: string[], usual: string, alsoUsual?: string): void {
  if (typeof position === 'number' || position.kind === usual || position.kind === alsoUsual) return;
  marks.push(position.kind === 'before' || position.kind === 'after' ? 'inward' : position.kind);
}

/** Gathers what a location says beyond its parts: `order` in place of `join`, and the rarer kinds of doubt. */
function gatherMarks(location: Location, marks: string[]): void {
  if (location.kind === 'point') notePosition(location.position, marks, 'before', 'after');
  else if (location.kind === 'range') {
    notePosition(location.start, marks, 'before');
    notePosition(location.end, marks, 'after');
  } else if ('location' in location) gatherMarks(location.location, marks);
  else if ('parts' in location) {
    if (location.kind !== 'join') marks.push(location.kind);
    for (const part of location.parts) gatherMarks(part, marks);
  } else if (location.kind !== 'between') marks.push(formatLocation(location));
}

/** What is the same for locations that mean the same. */
export type PlaceKey = string | number;

/** One exact stretch, if it is not too long, packs into a number, which is much quicker to make and to look up than a text. */
function packed({ accession, strand, start, end, partialStart, partialEnd }: LocationPart): number | undefined {
  const fits =
    !accession && !partialStart && !partialEnd && start > 0 && start < 2 ** 32 && end >= start && end - start < 2 ** 20;
  return fits ? strand * (start * 2 ** 20 + end - start) : undefined;
}

/** `parts` are those of `location`, perhaps lifted. */
export function placeKey(location: Location, parts: readonly LocationPart[]): PlaceKey {
  const marks: string[] = [];
  gatherMarks(location, marks);
  const number = marks.length === 0 && parts.length === 1 && packed(parts[0]!);
  if (number) return number;
  let key = marks.length === 0 ? '' : marks.includes('unknown') ? formatLocation(location) : [...new Set(marks)].sort().join();
  for (const { accession = '', strand, start, end, partialStart, partialEnd } of parts) {
    key += ` ${accession}${strand > 0 ? '+' : '-'}${partialStart ? '<' : ''}${start}:${end}${partialEnd ? '>' : ''}`;
  }
  return key;
}

export const sizeOf = (parts: readonly LocationPart[]): number => sum(parts, ({ start, end }) => end - start + 1);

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
