import type { Location, Position } from '../location/location.js';
import { assemble, endsOf, flatten, isSelf, type Piece, positionBounds, type RecordNames } from '../location/parts.js';
import { mirrored, operatorOf, renumber } from './pieces.js';
import { mapRange, type PositionMap, type Span } from './position-map.js';

/** What an edit makes of a location. */
export interface MovedLocation {
  /** Absent if all its residues are gone. */
  readonly location?: Location;
  /** The places of the residues that are left. */
  readonly spans: readonly Span[];
  /** How many residues are gone from its own 5' end. */
  readonly lostAtStart: number;
  /** Whether any residue was taken out of it or put into it. */
  readonly resized: boolean;
}

/** How to move a location. */
export interface MoveOptions extends PositionMap {
  /** The record as it was before the edit. */
  readonly record: RecordNames;
}

const mark = (kind: 'before' | 'after', position: number): Position => ({ kind, position });

/** A site stays while either neighbour does, unless that leaves it hanging off the end of a line. */
function moveSite(left: number, right: number, map: PositionMap): Location | undefined {
  const [before, after] = [left, right].map((position) => mapRange(map, position, position)[0]?.start);
  if (before && after && right > left + 1) return { kind: 'between', left: before, right: after };
  if (!before && !after) return undefined;
  const at = before ?? after! - 1;
  const isAtEdge = at < 1 || at >= map.length;
  if (isAtEdge && (map.circular || (right < left && before && after))) return { kind: 'between', left: map.length, right: 1 };
  return isAtEdge && left > 0 && left < map.oldLength ? undefined : { kind: 'between', left: at, right: at + 1 };
}

/** Marks a piece's own 5' or 3' end as running on. */
function opened(piece: Piece, atStart: boolean): Piece {
  const [start, end] = endsOf(piece.leaf);
  const [low, high] = [start && positionBounds(start), end && positionBounds(end)];
  if (!low || !high) return piece;
  const ends =
    atStart === piece.minus ? { start: start!, end: mark('after', high[1]) } : { start: mark('before', low[0]), end: end! };
  return { ...piece, leaf: { kind: 'range', ...ends } };
}

/** The one range that two pieces make, if they abut with exact ends. */
function fused(lower: Piece, upper: Piece): Location | undefined {
  const [start, inner] = endsOf(lower.leaf);
  const [next, end] = endsOf(upper.leaf);
  return lower.minus === upper.minus && typeof inner === 'number' && next === inner + 1
    ? { kind: 'range', start: start!, end: end! }
    : undefined;
}

/** Whether a circle keeps its origin, and new residues lie next to it. */
function isInsertedAtOrigin({ runs, length, circular, embedded }: PositionMap): boolean {
  const [first, last] = [runs[0]!, runs.at(-1)!];
  return circular && !embedded && first.start <= last.start && (first.start > 1 || last.start + last.to - last.from < length);
}

/** A piece drawn out to the last residue, or else to the first. */
function reaching({ leaf, minus }: Piece, toLast: boolean, length: number): Piece {
  const [start, end] = endsOf(leaf);
  return { leaf: { kind: 'range', start: toLast ? start! : 1, end: toLast ? length : end! }, minus };
}

/** The leaf for one span of a range or point that covered `low` to `high`. `others` are all of its spans. */
function leafOf(leaf: Location, low: number, high: number, span: Span, others: readonly Span[], map: PositionMap): Location {
  const [first, last] = endsOf(leaf) as [Position, Position];
  const { from, to, start, end } = span;
  const move = (position: Position): Position =>
    renumber(position, (old) => (old <= from ? start : old >= to ? end : mapRange(map, old, to)[0]!.start));
  if (leaf.kind === 'point') return { ...leaf, position: move(first) };
  // Where the new origin splits a range, nothing is lost and so nothing is marked.
  const lower = from === low ? move(first) : others.some((other) => other.to === from - 1) ? start : mark('before', start);
  const upper = to === high ? move(last) : others.some((other) => other.from === to + 1) ? end : mark('after', end);
  return lower === upper && low < high ? { kind: 'point', position: lower } : { kind: 'range', start: lower, end: upper };
}

/**
 * The one walker that moves, clips, rotates and flips. What is `unstranded` keeps its strand through a flip.
 * With `eachAlone`, a flip onto the minus strand is spelled `join(complement(B),complement(A))`.
 */
export function moveLocation(location: Location, map: MoveOptions, unstranded?: boolean, eachAlone?: unknown): MovedLocation {
  const operator = operatorOf(location);
  let pieces: Piece[] = [];
  const spans: Span[] = [];
  let lostAtStart = 0;
  let resized = false;
  let lostLast = false;
  let endsAtOrigin = false;
  for (const piece of flatten(location)) {
    const { leaf, minus, accession } = piece;
    const isRemote = accession && !isSelf(map.record, accession);
    const [first, last] = endsOf(leaf).map(positionBounds);
    if (isRemote || !(first || last)) {
      const site = !isRemote && leaf.kind === 'between' ? moveSite(leaf.left, leaf.right, map) : leaf;
      if (site) pieces.push(isRemote ? piece : { leaf: site, minus });
      lostLast &&= !site;
      endsAtOrigin = false;
      continue;
    }
    const [low, high] = [(first ?? last)![0], (last ?? first)![1]];
    const left = mapRange(map, low, high);
    if (minus) left.reverse();
    if (pieces.length === 0) lostAtStart += left[0] ? (minus ? high - left[0].to : left[0].from - low) : high - low + 1;
    resized ||= left.reduce((sum, { from, to, bridges }) => sum + (bridges ? 0 : to - from + 1), 0) <= high - low;
    lostLast = left.length === 0;
    for (const span of left) {
      let next: Piece = { leaf: leafOf(leaf, low, high, span, left, map), minus };
      const [atLow, atHigh] = [span.from === 1, span.to === map.oldLength];
      // Parts that the old origin kept apart become one again.
      const meets = endsAtOrigin && (minus ? atHigh : atLow);
      const whole = meets && (minus ? fused(next, pieces.at(-1)!) : fused(pieces.at(-1)!, next));
      if (whole) pieces.pop();
      else if (meets && isInsertedAtOrigin(map)) {
        pieces.push(reaching(pieces.pop()!, !minus, map.length));
        next = reaching(next, minus, map.length);
        resized = true;
      }
      pieces.push(whole ? { leaf: whole, minus } : next);
      spans.push(span);
      endsAtOrigin = (minus ? atLow : atHigh) && operator !== 'bond';
    }
  }
  if (pieces.length === 0) return { spans, lostAtStart, resized };
  if (operator !== 'bond') {
    if (lostAtStart) pieces[0] = opened(pieces[0]!, true);
    if (lostLast) pieces.push(opened(pieces.pop()!, false));
  }
  if (map.flipped) pieces = pieces.map((piece) => mirrored(piece, map.length));
  if (map.flipped && unstranded) pieces = pieces.map((piece) => ({ ...piece, minus: !piece.minus })).reverse();
  return {
    spans,
    lostAtStart,
    resized,
    location: assemble(pieces, operator, map.flipped && !unstranded ? eachAlone : 'parts' in location),
  };
}
