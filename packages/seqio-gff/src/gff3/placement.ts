// From a location to the positions of its lines.
import { type Location, locationParts } from '@seq/core';
import { localParts, type Segment } from '../segment.js';
import { type Circle, unwrap } from './origin.js';

/** A line needs a position, so a feature that has none on this record is put on the first residue. */
const NOWHERE: Segment = { start: 1, end: 1, strand: 1, partialStart: false, partialEnd: false };

/** GFF3 puts a site between two residues on the left one. */
const withWidth = (segment: Segment): Segment =>
  segment.end < segment.start ? { ...segment, start: segment.end || 1, end: segment.end || 1 } : segment;

/** The stretches that are written for a location, in biological order. */
export function segmentsOf(location: Location, circle: Circle): readonly Segment[] {
  const parts = localParts(location);
  return parts.length > 0 ? unwrap(parts.map(withWidth), circle) : [NOWHERE];
}

/** The phase of each segment of a CDS. Parts on other records count towards it. */
export function phasesOf(location: Location, segments: readonly Segment[], firstPhase: number): number[] {
  const parts = locationParts(location);
  const counted: readonly (Segment & { accession?: string })[] = parts.some(({ accession }) => accession) ? parts : segments;
  const phases: number[] = [];
  let phase = firstPhase;
  for (const { start, end, accession } of counted) {
    if (!accession) phases.push(phase);
    phase = (phase + 3 - ((end - start + 1) % 3)) % 3;
  }
  return phases;
}
