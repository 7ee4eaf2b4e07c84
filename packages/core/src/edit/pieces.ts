import type { Location, Position } from '../location/location.js';

/** A leaf of a location's tree, with what the nodes above it say. */
export interface Piece {
  readonly leaf: Location;
  readonly minus: boolean;
  readonly accession?: string;
}

export type Operator = 'join' | 'order' | 'bond';

/** Adds a location's leaves to `pieces` in biological order, and returns its outermost operator. */
export function flatten(location: Location, pieces: Piece[], minus: boolean = false, accession?: string): Operator | undefined {
  if (location.kind === 'complement') return flatten(location.location, pieces, !minus, accession);
  if (location.kind === 'remote') return flatten(location.location, pieces, minus, location.accession);
  if (!('parts' in location)) return void pieces.push({ leaf: location, minus, accession });
  for (const part of minus ? location.parts.toReversed() : location.parts) flatten(part, pieces, minus, accession);
  return location.kind;
}

const complement = (location: Location): Location => ({ kind: 'complement', location });

/** The inverse of `flatten`. With `eachAlone`, the minus strand is spelled `join(complement(B),complement(A))`. */
export function assemble(pieces: readonly Piece[], operator: Operator = 'join', eachAlone: boolean = false): Location {
  const asOne = !eachAlone && pieces.every(({ minus }) => minus);
  const parts = (asOne ? pieces.toReversed() : pieces).map(({ leaf, minus, accession }) => {
    const part: Location = accession ? { kind: 'remote', accession, location: leaf } : leaf;
    return minus && !asOne ? complement(part) : part;
  });
  const whole: Location = parts.length > 1 || operator === 'bond' ? { kind: operator, parts } : parts[0]!;
  return asOne ? complement(whole) : whole;
}

/** The two ends of a range or a point. */
export const endsOf = (leaf: Location): [Position, Position] | undefined =>
  leaf.kind === 'range' ? [leaf.start, leaf.end] : leaf.kind === 'point' ? [leaf.position, leaf.position] : undefined;

/** A position with each of its numbers changed. With `mirror`, the numbers' order reverses. */
export function renumber(position: Position, change: (old: number) => number, mirror?: boolean): Position {
  if (typeof position === 'number') return change(position);
  const ordered = (numbers: readonly number[]): number[] => (mirror ? numbers.toReversed() : numbers).map(change);
  const { kind } = position;
  if (kind === 'unknown') return position;
  if (kind === 'one-of') return { kind, positions: ordered(position.positions) };
  if (kind === 'within') {
    const [low, high] = ordered([position.low, position.high]) as [number, number];
    return { kind, low, high };
  }
  return {
    kind: !mirror || kind === 'uncertain' ? kind : kind === 'before' ? 'after' : 'before',
    position: change(position.position),
  };
}

/** The same piece, seen from the other strand of a sequence of this length. */
export function mirrored(piece: Piece, length: number): Piece {
  if (piece.accession) return piece;
  const opposite = (position: number): number => length + 1 - position;
  const turn = (position: Position): Position => renumber(position, opposite, true);
  let { leaf } = piece;
  if (leaf.kind === 'range') leaf = { ...leaf, start: turn(leaf.end), end: turn(leaf.start) };
  else if (leaf.kind === 'point') leaf = { ...leaf, position: turn(leaf.position) };
  else if (leaf.kind === 'between') leaf = { ...leaf, left: opposite(leaf.right), right: opposite(leaf.left) };
  else return piece;
  return { leaf, minus: !piece.minus };
}
