import type { Location } from './location.js';
import { flatten, locationParts, partOf, type Piece } from './parts.js';

/** Where a location begins and ends on its own record, counted along the plus strand. */
interface Extent {
  readonly start: number;
  readonly end: number;
}

const NOWHERE: Extent = { start: 0, end: 0 };

/** The strand that all the parts lie on, or 0 if there is no such strand. */
export function strandOf(location: Location): 1 | -1 | 0 {
  const parts = locationParts(location);
  const strand = parts[0]?.strand ?? 0;
  return parts.every((part) => part.strand === strand) ? strand : 0;
}

/** A site has no residues, so it is given by its two neighbours. */
function extentOfPiece(piece: Piece): Extent | undefined {
  const { leaf } = piece;
  return leaf.kind === 'between' ? { start: leaf.left || leaf.right, end: leaf.right } : partOf(piece);
}

/** Whether stretches, in the order of the plus strand, climb, go back once, and stop short of where they began. */
function crossesOrigin(stretches: readonly Extent[]): boolean {
  const stepsBack = stretches.filter(({ start }, index) => index > 0 && start < stretches[index - 1]!.start).length;
  return stepsBack <= 1 && stretches.at(-1)!.end < stretches[0]!.start;
}

/** The stretch that holds all of a location's local parts. Across the origin, its start is after its end. */
export function extentOf(location: Location): Extent {
  const pieces = flatten(location).filter(({ accession }) => !accession);
  const minusCount = pieces.filter(({ minus }) => minus).length;
  const stretches = pieces.map(extentOfPiece).filter((stretch) => !!stretch);
  if (stretches.length === 0) return NOWHERE;
  if (minusCount === pieces.length) stretches.reverse();
  const isOrdered = minusCount % pieces.length === 0 && location.kind !== 'bond';
  if (isOrdered && crossesOrigin(stretches)) return { start: stretches[0]!.start, end: stretches.at(-1)!.end };
  return stretches.reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }));
}
