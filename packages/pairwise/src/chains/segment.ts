import { type Block, blockSize, blockWidth, type Path } from '../block.js';
import type { Side, Track } from './track.js';

/** Two records, and the strand of the query on which they are alike. */
export interface Pairing {
  readonly reference: number;
  readonly query: number;
  readonly strand: 1 | -1;
}

/** A chain in the making. */
export interface Segment extends Pairing, Path {}

export function segmentOf({ reference, query, strand }: Pairing, { a0, a1, b0, b1, edits }: Path): Segment {
  return { reference, query, strand, a0, a1, b0, b1, edits };
}

export interface Sides {
  readonly references: Side;
  readonly queries: Side;
}

export interface Tracks {
  readonly a: Track;
  readonly b: Track;
}

export const tracksOf = ({ references, queries }: Sides, { reference, query, strand }: Pairing): Tracks => ({
  a: references.track(reference, 1),
  b: queries.track(query, strand),
});

export function take({ a, b }: Tracks, { a0, a1, b0, b1 }: Block): void {
  a.take(a0, a1);
  b.take(b0, b1);
}

const MISMATCH_COST = 1.5;
/** A fall of the score by this much marks a stretch as unrelated, and a rise by as much ends it. */
const TELLING_CHANGE = 20;
/** An edit of this size leaves its bases free for other chains. */
const LARGE_EDIT = 20;

/** A match scores 1. With these costs, the best alignment of unrelated bases loses about half a point a base. */
function costOf(edit: Block): number {
  const size = blockSize(edit);
  const width = blockWidth(edit);
  return size === 1 && width === 1 ? MISMATCH_COST : 3 + Math.log2(size) + width / 2;
}

export function scoreOf({ a0, a1, edits }: Path): number {
  let score = a1 - a0;
  for (const edit of edits) score -= edit.a1 - edit.a0 + costOf(edit);
  return score;
}

/** The edits, with one in the place of each run of them whose matches are no better than chance. */
export function withoutChance(edits: readonly Block[]): Block[] {
  const kept: Block[] = [];
  for (let first = 0; first < edits.length;) {
    let score = 0;
    let lowest = 0;
    let last = first;
    for (let index = first; index < edits.length; index++) {
      if (index > first) score += edits[index]!.a0 - edits[index - 1]!.a1;
      if (index > first && (score >= 0 || score - lowest >= TELLING_CHANGE)) break;
      score -= costOf(edits[index]!);
      if (score >= lowest) continue;
      lowest = score;
      last = index;
    }
    if (lowest <= -TELLING_CHANGE)
      kept.push({ a0: edits[first]!.a0, a1: edits[last]!.a1, b0: edits[first]!.b0, b1: edits[last]!.b1 });
    else for (let index = first; index <= last; index++) kept.push(edits[index]!);
    first = last + 1;
  }
  return kept;
}

/** The parts of a path between its large edits. */
export function splitAtLargeEdits(path: Path): Path[] {
  const parts: Path[] = [{ a0: path.a0, a1: path.a1, b0: path.b0, b1: path.b1, edits: [] }];
  for (const edit of path.edits) {
    const part = parts.at(-1)!;
    if (blockSize(edit) < LARGE_EDIT) part.edits.push(edit);
    else {
      part.a1 = edit.a0;
      part.b1 = edit.b0;
      parts.push({ a0: edit.a1, a1: path.a1, b0: edit.b1, b1: path.b1, edits: [] });
    }
  }
  return parts;
}
