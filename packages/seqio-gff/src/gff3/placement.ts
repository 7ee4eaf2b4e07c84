// From a location to the positions of its lines.
import { type Feature, type Location, locationParts } from '@seq/core';
import { isPlain, localParts, type Segment } from '../segment.js';
import { type Circle, runsOneWay, unwrap } from './origin.js';

/** A line needs a position, so a feature that has none on this record is put on the first residue. */
const NOWHERE: Segment = { start: 1, end: 1, strand: 1, partialStart: false, partialEnd: false };

/** GFF3 puts a site between two residues on the left one. */
const withWidth = (segment: Segment): Segment =>
  segment.end < segment.start ? { ...segment, start: segment.end || 1, end: segment.end || 1 } : segment;

/** The stretches that are written for a location, in biological order. */
export function segmentsOf(location: Location, circle: Circle): readonly Segment[] {
  if (isPlain(location)) return unwrap(locationParts(location), circle);
  const parts = localParts(location);
  return parts.length > 0 ? unwrap(parts.map(withWidth), circle) : [NOWHERE];
}

/** The phase of the stretch that follows one with this phase. */
export const nextPhase = (phase: number, { start, end }: Pick<Segment, 'start' | 'end'>): number =>
  (phase + 3 - ((end - start + 1) % 3)) % 3;

/** The phase of each segment of a CDS. Parts on other records count towards it. */
export function phasesOf(cds: Feature, segments: readonly Segment[]): number[] {
  const parts = isPlain(cds.location) ? [] : cds.parts;
  const codonStart = cds.get('codon_start');
  const counted: readonly (Segment & { accession?: string })[] = parts.some(({ accession }) => accession) ? parts : segments;
  const phases: number[] = [];
  let phase = codonStart === '2' ? 1 : codonStart === '3' ? 2 : 0;
  for (const segment of counted) {
    if (!segment.accession) phases.push(phase);
    phase = nextPhase(phase, segment);
  }
  return phases;
}

/** Whether the phases of a CDS also follow on when its lines are taken in order of position, along the strand of the lowest. */
export function phasesFollowPositions(cds: Feature, segments: readonly Segment[]): boolean {
  if (runsOneWay(segments)) return true;
  const phases = phasesOf(cds, segments);
  const lines = segments.map((segment, at) => ({ segment, phase: phases[at] ?? 0 }));
  lines.sort((a, b) => a.segment.start - b.segment.start || a.segment.end - b.segment.end);
  if (lines[0]!.segment.strand < 0) lines.reverse();
  return lines.slice(1).every(({ phase }, at) => phase === nextPhase(lines[at]!.phase, lines[at]!.segment));
}
