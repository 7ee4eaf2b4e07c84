import { wrongShape } from '../error.js';
import { type Location, LOCATION_SHAPE, type Position } from './location.js';

/** One unbroken stretch of a location. A site between two residues is empty: its `end` is `start - 1`. */
export interface LocationPart {
  /** The lower position, on either strand. A fuzzy end counts at its widest. */
  readonly start: number;
  /** The higher position, on either strand. */
  readonly end: number;
  readonly strand: 1 | -1;
  /** Whether the feature runs on below `start`, as in `<5..9`. */
  readonly partialStart: boolean;
  /** Whether the feature runs on above `end`, as in `5..>9`. */
  readonly partialEnd: boolean;
  /** The other record that this part lies on, if it is remote. */
  readonly accession?: string;
}

/** The lowest and highest residue that a position may stand for, or nothing for `?`. */
export function positionBounds(position: Position): readonly [low: number, high: number] | undefined {
  if (typeof position === 'number') return [position, position];
  if (position.kind === 'unknown') return undefined;
  if (position.kind === 'within') return [position.low, position.high];
  if (position.kind !== 'one-of') return [position.position, position.position];
  return [position.positions.reduce((a, b) => Math.min(a, b)), position.positions.reduce((a, b) => Math.max(a, b))];
}

/** A leaf of a location's tree, with what the nodes above it say. */
export interface Piece {
  readonly leaf: Location;
  readonly minus: boolean;
  readonly accession?: string;
}

/** The leaves of a location in biological order, added to `pieces`. */
export function flatten(location: Location, pieces: Piece[] = [], minus: boolean = false, accession?: string): Piece[] {
  if (location.kind === 'complement') return flatten(location.location, pieces, !minus, accession);
  if (location.kind === 'remote') return flatten(location.location, pieces, minus, location.accession);
  if (!('parts' in location)) pieces.push({ leaf: location, minus, accession });
  else for (const part of minus ? location.parts.toReversed() : location.parts) flatten(part, pieces, minus, accession);
  return pieces;
}

/** The two ends of a range or a point. */
export const endsOf = (leaf: Location): [Position, Position] | [] =>
  leaf.kind === 'range' ? [leaf.start, leaf.end] : leaf.kind === 'point' ? [leaf.position, leaf.position] : [];

const isKind = (position: Position | undefined, kind: string): boolean => typeof position === 'object' && position.kind === kind;

/** The stretch that a piece covers, if it has a known place. */
export function partOf({ leaf, minus, accession }: Piece): LocationPart | undefined {
  const [first, last] = endsOf(leaf);
  const start = leaf.kind === 'between' ? leaf.left + 1 : first && positionBounds(first)?.[0];
  const end = leaf.kind === 'between' ? leaf.left : last && positionBounds(last)?.[1];
  if (start === undefined || end === undefined) return undefined;
  const strand = minus ? -1 : 1;
  const part = { start, end, strand, partialStart: isKind(first, 'before'), partialEnd: isKind(last, 'after') } as const;
  return accession ? { ...part, accession } : part;
}

type ExactRange = { readonly kind: 'range'; readonly start: number; readonly end: number };

const isExactRange = (location: Location): location is ExactRange =>
  location.kind === 'range' && typeof location.start === 'number' && typeof location.end === 'number';

const exactPart = ({ start, end }: ExactRange, strand: 1 | -1): LocationPart => ({
  start,
  end,
  strand,
  partialStart: false,
  partialEnd: false,
});

/**
 * The stretches that a location covers, in biological order: `complement(join(A,B))` gives B, then A.
 * Pieces with no known place (gaps, `?`, unparsed text) are left out.
 */
export function locationParts(location: Location): LocationPart[] {
  if (!location?.kind) throw wrongShape(LOCATION_SHAPE, location);
  // Nearly every location is one exact range or a join of them, which needs no walk.
  const inner = location.kind === 'complement' ? location.location : location;
  const strand = inner === location ? 1 : -1;
  if (isExactRange(inner)) return [exactPart(inner, strand)];
  if (inner.kind === 'join' && inner.parts.every(isExactRange)) {
    const parts = inner.parts.map((range) => exactPart(range, strand));
    return strand > 0 ? parts : parts.reverse();
  }
  return flatten(location)
    .map(partOf)
    .filter((part) => !!part);
}

/** The names by which a remote part may refer to a record. */
export interface RecordNames {
  readonly accession: string;
  readonly annotations?: { readonly version?: number };
}

/** Whether a remote part names the very record that holds it, as Ensembl's do. */
export function isSelf({ accession, annotations }: RecordNames, name: string): boolean {
  return name === accession || name === `${accession}.${annotations?.version}`;
}

const complement = (location: Location): Location => ({ kind: 'complement', location });

/** The inverse of `flatten`. With `eachAlone`, the minus strand is spelled `join(complement(B),complement(A))`. */
export function assemble(pieces: readonly Piece[], operator: 'join' | 'order' | 'bond', eachAlone: unknown): Location {
  const asOne = !eachAlone && pieces.every(({ minus }) => minus);
  const parts = (asOne ? pieces.toReversed() : pieces).map(({ leaf, minus, accession }) => {
    const part: Location = accession ? { kind: 'remote', accession, location: leaf } : leaf;
    return minus && !asOne ? complement(part) : part;
  });
  const whole: Location = parts.length > 1 || operator === 'bond' ? { kind: operator, parts } : parts[0]!;
  return asOne ? complement(whole) : whole;
}
