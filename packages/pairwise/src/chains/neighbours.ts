import { modulo } from '../residues.js';
import { type Segment, type Sides, tracksOf } from './segment.js';
import type { Track } from './track.js';

/** Segments that follow one another on both sides. In a ring, the first follows the last. */
export interface Group {
  readonly segments: readonly Segment[];
  readonly isRing: boolean;
}

/** How far it is forward from one position to another, round the origin if there is one. */
export const distance = ({ bases }: Track, from: number, to: number): number =>
  bases.circular ? modulo(to - from, bases.length) : to - from;

function canJoin(sides: Sides, left: Segment, right: Segment, maxGap: number): boolean {
  const { a, b } = tracksOf(sides, left);
  const [gapA, gapB] = [distance(a, left.a1, right.a0), distance(b, left.b1, right.b0)];
  if (Math.min(gapA, gapB) < 0 || Math.max(gapA, gapB) > maxGap) return false;
  if (gapA > Math.max(0, a.room(left.a1, 1)) || gapB > Math.max(0, b.room(left.b1, 1))) return false;
  // Any two pieces are in order if one goes far enough round a circle.
  const [isFarA, isFarB] = [2 * gapA > a.bases.length, 2 * gapB > b.bases.length];
  const [wrapsA, wrapsB] = [right.a0 < left.a1, right.b0 < left.b1];
  if (a.bases.circular && b.bases.circular) return !(isFarA && isFarB && (wrapsA || wrapsB));
  return !(wrapsA && isFarA) && !(wrapsB && isFarB);
}

/** For each segment, the one that takes the next bases on the leading side, if it goes on in the same way on the other. */
function followers(segments: readonly Segment[], sides: Sides, leading: 'a' | 'b', maxGap: number): Map<Segment, Segment> {
  const keyOf = ({ reference, query, strand }: Segment, start: number): string => `${reference} ${query} ${strand} ${start}`;
  const byStart = new Map(segments.map((segment) => [keyOf(segment, segment[`${leading}0`]), segment]));
  const next = new Map<Segment, Segment>();
  for (const segment of segments) {
    const track = tracksOf(sides, segment)[leading];
    const end = segment[`${leading}1`];
    const follower = byStart.get(keyOf(segment, distance(track, 0, end + Math.max(0, track.room(end, 1)))));
    if (follower && canJoin(sides, segment, follower, maxGap)) next.set(segment, follower);
  }
  return next;
}

/** Groups segments that have taken their bases on `sides`. No group goes more than once round a circle. */
export function groupNeighbours(segments: readonly Segment[], sides: Sides, leading: 'a' | 'b', maxGap: number): Group[] {
  const next = followers(segments, sides, leading, maxGap);
  const followed = new Set(next.values());
  const inOrder = [...segments].sort((x, y) => Number(followed.has(x)) - Number(followed.has(y)) || x.a0 - y.a0);
  const waiting = new Set(inOrder);
  const groups: Group[] = [];
  for (const first of waiting) {
    const { a, b } = tracksOf(sides, first);
    const members = [first];
    let [spanA, spanB] = [first.a1 - first.a0, first.b1 - first.b0];
    let isRing = false;
    waiting.delete(first);
    for (let last = first, follower; (follower = next.get(last)); last = follower) {
      spanA += distance(a, last.a1, follower.a0);
      spanB += distance(b, last.b1, follower.b0);
      isRing = follower === first && spanA === a.bases.length && spanB === b.bases.length;
      spanA += follower.a1 - follower.a0;
      spanB += follower.b1 - follower.b0;
      if (spanA > a.bases.length || spanB > b.bases.length || !waiting.delete(follower)) break;
      members.push(follower);
    }
    groups.push({ segments: members, isRing });
  }
  return groups;
}
