import { type Block, blockSize, leftAligned, type Path, pathOver, shifted } from '../block.js';
import type { CollinearAligner } from '../collinear/aligner.js';
import type { Steps } from '../progress.js';
import { narrowed } from './extend.js';
import { distance, type Group } from './neighbours.js';
import { type Segment, segmentOf, type Tracks, withoutChance } from './segment.js';

/** Lengthens a path up to the start of `next`, which may lie beyond an origin. */
function bridge(path: Path, next: Block, tracks: Tracks, aligner: CollinearAligner): void {
  const gap = { a0: 0, a1: distance(tracks.a, path.a1, next.a0), b0: 0, b1: distance(tracks.b, path.b1, next.b0) };
  const edits = aligner.align(tracks.a.slice(path.a1, path.a1 + gap.a1), tracks.b.slice(path.b1, path.b1 + gap.b1), gap);
  for (const edit of withoutChance(edits))
    for (const part of narrowed(tracks, shifted(edit, path.a1, path.b1))) path.edits.push(part);
  path.a1 += gap.a1;
  path.b1 += gap.b1;
}

/** A path once round both circles, made to start at the reference's origin. */
function fromOrigin(ring: Path, { a, b }: Tracks): Path {
  const [origin, turn] = [a.bases.length, b.bases.length];
  const before = ring.edits.filter(({ a0, a1 }) => a0 <= origin && a1 <= origin);
  const after = ring.edits.slice(before.length);
  // An edit that holds the origin is cut there, and at the query's origin if it holds that too.
  const held = before.at(-1)?.a1 === origin ? before.pop() : after[0] && after[0].a0 < origin ? after.shift() : undefined;
  const last = before.at(-1) ?? { a1: ring.a0, b1: ring.b0 };
  let cut = last.b1 + origin - last.a1;
  if (held) {
    const queryOrigin = Math.ceil(held.b0 / turn) * turn;
    cut = queryOrigin <= held.b1 && blockSize(held) > 1 ? queryOrigin : Math.min(cut, held.b1);
    if (held.a0 === held.a1 && queryOrigin === held.b1) cut = queryOrigin;
    before.push({ ...held, a1: origin, b1: cut });
    after.unshift({ ...held, a0: origin, b0: cut });
  }
  const edits = after.map((edit) => shifted(edit, -origin, -turn)).concat(before);
  return { a0: 0, a1: origin, b0: cut - turn, b1: cut, edits: edits.filter((edit) => blockSize(edit) > 0) };
}

/** A group as one segment, with the stretches between its members aligned. */
export function* joined({ segments, isRing }: Group, tracks: Tracks, aligner: CollinearAligner, share: number): Steps<Segment> {
  const first = segments[0]!;
  const path = segmentOf(first, pathOver(first, [...first.edits]));
  for (const next of segments.slice(1)) {
    bridge(path, next, tracks, aligner);
    const [alongA, alongB] = [path.a1 - next.a0, path.b1 - next.b0];
    for (const edit of next.edits) path.edits.push(alongA || alongB ? shifted(edit, alongA, alongB) : edit);
    [path.a1, path.b1] = [next.a1 + alongA, next.b1 + alongB];
    yield share;
  }
  if (!isRing) return path;
  bridge(path, first, tracks, aligner);
  return segmentOf(path, fromOrigin(path, tracks));
}

/** The segment's edits with each gap at its leftmost place. */
export function settled({ a0, a1, b0, b1, edits }: Path, { a, b }: Tracks): Block[] {
  if (a0 >= 0 && b0 >= 0 && a1 <= a.bases.length && b1 <= b.bases.length) return leftAligned(a.bytes, b.bytes, edits, a0);
  const within = edits.map((edit) => shifted(edit, -a0, -b0));
  return leftAligned(a.slice(a0, a1), b.slice(b0, b1), within, 0).map((edit) => shifted(edit, a0, b0));
}
