import type { Block, Path } from '../block.js';
import type { CollinearAligner } from '../collinear/aligner.js';
import type { Steps } from '../progress.js';
import type { Candidate } from './candidates.js';
import type { Match } from './matches.js';
import {
  scoreOf,
  type Segment,
  segmentOf,
  type Sides,
  splitAtLargeEdits,
  take,
  type Tracks,
  tracksOf,
  withoutChance,
} from './segment.js';

/** A shorter match, on another diagonal than both its neighbours, may be a slip within a tandem repeat. */
const TRUSTED_LENGTH = 64;
const ANCHORS_PER_STEP = 1 << 12;

/** The parts of the matches that are free on both tracks, in runs that have no taken base between them. */
function freeRuns(matches: readonly Match[], tracks: Tracks): Block[][] {
  const runs: Block[][] = [];
  let doneA = 0;
  let doneB = 0;
  let freeToA = 0;
  let freeToB = 0;
  for (const match of matches) {
    for (let offset = Math.max(0, doneA - match.a0, doneB - match.b0); offset < match.length;) {
      const a0 = match.a0 + offset;
      const b0 = match.b0 + offset;
      if (a0 >= freeToA || b0 >= freeToB) {
        const roomA = tracks.a.room(a0, 1);
        const roomB = tracks.b.room(b0, 1);
        if (roomA < 0 || roomB < 0) {
          offset -= Math.min(roomA, roomB);
          continue;
        }
        freeToA = a0 + roomA;
        freeToB = b0 + roomB;
        runs.push([]);
      }
      const length = Math.min(match.length - offset, freeToA - a0, freeToB - b0);
      runs.at(-1)!.push({ a0, a1: (doneA = a0 + length), b0, b1: (doneB = b0 + length) });
      offset += length;
    }
  }
  return runs;
}

function isTrusted(anchor: Block, index: number, anchors: readonly Block[]): boolean {
  if (index === 0 || index === anchors.length - 1 || anchor.a1 - anchor.a0 >= TRUSTED_LENGTH) return true;
  const diagonalOf = ({ a0, b0 }: Block): number => a0 - b0;
  return diagonalOf(anchor) === diagonalOf(anchors[index - 1]!) || diagonalOf(anchor) === diagonalOf(anchors[index + 1]!);
}

function* alignRun(run: readonly Block[], { a, b }: Tracks, aligner: CollinearAligner, share: number): Steps<Path> {
  const anchors = run.filter(isTrusted);
  const edits: Block[] = [];
  for (let index = 1; index < anchors.length; index++) {
    const left = anchors[index - 1]!;
    const right = anchors[index]!;
    aligner.align(a.bytes, b.bytes, { a0: left.a1, a1: right.a0, b0: left.b1, b1: right.b0 }, edits);
    if (index % ANCHORS_PER_STEP === 0) yield share;
  }
  return { a0: run[0]!.a0, a1: run.at(-1)!.a1, b0: run[0]!.b0, b1: run.at(-1)!.b1, edits: withoutChance(edits) };
}

/** Lets each candidate in turn align and take the bases that the earlier ones left free. */
export function* claim(
  candidates: readonly Candidate[],
  sides: Sides,
  aligner: CollinearAligner,
  minScore: number,
): Steps<Segment[]> {
  const segments: Segment[] = [];
  const total = candidates.reduce((sum, { score }) => sum + score, 0);
  let done = 0;
  for (const { query, matches, score } of candidates) {
    const pairing = { reference: matches[0]!.reference, query, strand: matches[0]!.strand };
    const tracks = tracksOf(sides, pairing);
    for (const run of freeRuns(matches, tracks)) {
      if (run.reduce((sum, { a0, a1 }) => sum + a1 - a0, 0) < minScore) continue;
      for (const path of splitAtLargeEdits(yield* alignRun(run, tracks, aligner, done / total))) {
        if (scoreOf(path) < minScore) continue;
        take(tracks, path);
        segments.push(segmentOf(pairing, path));
      }
      yield done / total;
    }
    done += score;
  }
  return segments;
}
