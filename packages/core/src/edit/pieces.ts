import type { Location, Position } from '../location/location.js';
import type { Piece } from '../location/parts.js';

/** What a location says of its parts, whichever strand and record they lie on. */
export const operatorOf = (location: Location): 'join' | 'order' | 'bond' =>
  'location' in location ? operatorOf(location.location) : 'parts' in location ? location.kind : 'join';

/** A position with each of its numbers changed. With `mirror`, the numbers' order reverses. */
export function renumber(position: Position, change: (old: number) => number, mirror?: boolean): Position {
  if (typeof position === 'number') return change(position);
  const { kind } = position;
  if (kind === 'unknown') return position;
  if (kind === 'one-of') return { kind, positions: (mirror ? position.positions.toReversed() : position.positions).map(change) };
  if (kind === 'within') {
    const { low, high } = position;
    return { kind, low: change(mirror ? high : low), high: change(mirror ? low : high) };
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
