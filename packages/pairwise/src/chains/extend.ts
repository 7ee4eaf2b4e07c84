import { type Block, blockSize, blockWidth, type Path, pathOver, shifted } from '../block.js';
import { mismatches } from '../collinear/aligner.js';
import { bestPath, type Scoring, simplePairs } from '../table/table.js';
import type { Tracks } from './segment.js';

const STRIDE = 96;
const BAND = 16;
/** A step that gains less than this is as likely to be chance, if it needs edits. */
const LEAST_GAIN = 3;
/** So few bases before a record's end cannot pay for a substitution, and are aligned all the same. */
const STUB = 8;
const STUB_MISMATCHES = 2;

let scoring: Scoring | undefined;

/** Aligns into `space` from its start, or back from its end, for as long as the score rises. */
export function reach({ a, b }: Tracks, space: Block, direction: 1 | -1): Path {
  scoring ??= { pairs: simplePairs(2, -3), gapOpen: -7, gapExtend: -2 };
  const edits: Block[] = [];
  let doneA = 0;
  let doneB = 0;
  /** A block that counts from the point of departure, at its place on the tracks. */
  const placed = (block: Block): Block =>
    direction > 0
      ? shifted(block, space.a0, space.b0)
      : { a0: space.a1 - block.a1, a1: space.a1 - block.a0, b0: space.b1 - block.b1, b1: space.b1 - block.b0 };
  const outward = (bytes: Uint8Array): Uint8Array => (direction > 0 ? bytes : bytes.slice().reverse());
  for (;;) {
    const a1 = Math.min(doneA + STRIDE, space.a1 - space.a0);
    const b1 = Math.min(doneB + STRIDE, space.b1 - space.b0);
    const next = placed({ a0: doneA, a1, b0: doneB, b1 });
    if (blockWidth(next) <= 0) break;
    const shape = { begin: 'corner', end: 'anywhere', low: -BAND, high: BAND } as const;
    const step = bestPath(outward(a.slice(next.a0, next.a1)), outward(b.slice(next.b0, next.b1)), scoring, shape);
    if (step.edits.length > 0 && step.score < LEAST_GAIN) break;
    for (const edit of step.edits) edits.push(placed(shifted(edit, doneA, doneB)));
    doneA += step.a1;
    doneB += step.b1;
    if (step.a1 < STRIDE / 4) break;
  }
  return pathOver(placed({ a0: 0, a1: doneA, b0: 0, b1: doneB }), direction > 0 ? edits : edits.reverse());
}

/** The free bases beyond one end of a path. A path never goes more than once round a circle. */
function spaceBeside({ a, b }: Tracks, { a0, a1, b0, b1 }: Path, direction: 1 | -1): Block {
  const roomA = Math.max(0, Math.min(a.room(direction > 0 ? a1 : a0, direction), a.bases.length - (a1 - a0)));
  const roomB = Math.max(0, Math.min(b.room(direction > 0 ? b1 : b0, direction), b.bases.length - (b1 - b0)));
  return direction > 0 ? { a0: a1, a1: a1 + roomA, b0: b1, b1: b1 + roomB } : { a0: a0 - roomA, a1: a0, b0: b0 - roomB, b1: b0 };
}

/** The last few bases of a linear record, if they nearly match. */
function stub({ a, b }: Tracks, space: Block, direction: 1 | -1): Path | undefined {
  const width = blockWidth(space);
  if (width === 0 || width > STUB) return undefined;
  const [a0, b0] = direction > 0 ? [space.a0, space.b0] : [space.a1 - width, space.b1 - width];
  const isAtEnd = ({ bases }: Tracks['a'], from: number): boolean =>
    !bases.circular && (direction > 0 ? from + width === bases.length : from === 0);
  if (!isAtEnd(a, a0) && !isAtEnd(b, b0)) return undefined;
  const whole = { a0: 0, a1: width, b0: 0, b1: width };
  const edits = mismatches(a.slice(a0, a0 + width), b.slice(b0, b0 + width), whole, STUB_MISMATCHES);
  return edits && { ...shifted(whole, a0, b0), edits: edits.map((edit) => shifted(edit, a0, b0)) };
}

/** Lengthens a path at one end, over free bases. */
export function extend(tracks: Tracks, path: Path, direction: 1 | -1): void {
  for (const find of [reach, stub]) {
    const more = find(tracks, spaceBeside(tracks, path, direction), direction);
    if (!more || blockSize(more) === 0) continue;
    if (direction > 0) Object.assign(path, { a1: more.a1, b1: more.b1, edits: path.edits.concat(more.edits) });
    else Object.assign(path, { a0: more.a0, b0: more.b0, edits: more.edits.concat(path.edits) });
  }
}

/** What is left of an unrelated stretch once the alignment on each side has reached into it. */
export function narrowed(tracks: Tracks, edit: Block): Block[] {
  if (blockWidth(edit) < 2) return [edit];
  const left = reach(tracks, edit, 1);
  const right = reach(tracks, { a0: left.a1, a1: edit.a1, b0: left.b1, b1: edit.b1 }, -1);
  const rest = { a0: left.a1, a1: right.a0, b0: left.b1, b1: right.b0 };
  return [...left.edits, ...(blockSize(rest) > 0 ? [rest] : []), ...right.edits];
}
