import { countLeading } from '@seq/core/toolkit';
import { backboneOf } from '../chains/backbone.js';
import { describeBlock, mergedBlocks } from '../chains/edits.js';
import { wholePath } from '../chains/pair-paths.js';
import { type Block, blockSize, isStraight, matchesOf, type Path, shifted, trimmed } from '../chains/path.js';
import { flattened, modulo } from '../collections.js';
import type { SequenceDiff, SequenceEdit } from '../results.js';

/** The matches of some paths in order along the old record, with the one that crosses its origin cut there. */
function matchesAlong(paths: readonly Path[], length: number): Block[] {
  const matches: Block[] = [];
  for (const match of flattened(paths.map(matchesOf))) {
    const inside = match.a0 >= 0 && match.a0 < length ? match : shifted(match, modulo(match.a0, length) - match.a0, 0);
    const over = inside.a1 - length;
    if (over > 0)
      matches.push({ ...inside, a1: length, b1: inside.b1 - over }, { a0: 0, a1: over, b0: inside.b1 - over, b1: inside.b1 });
    else if (inside.a1 > inside.a0) matches.push(inside);
  }
  return matches.sort((a, b) => a.a0 - b.a0);
}

/** Where in the new record the old one starts: 0 unless the matches go round the new origin. */
function startOf(matches: readonly Block[], length: number): number {
  const low = ({ b0 }: Block): number => modulo(b0, length);
  const high = (match: Block): number => low(match) + match.b1 - match.b0;
  if (matches.every((match, at) => high(match) <= (at + 1 < matches.length ? low(matches[at + 1]!) : length))) return 0;
  const [first, last] = [matches[0]!, matches.at(-1)!];
  return modulo(first.b0 - Math.min(first.a0, modulo(first.b0 - last.b1, length)), length);
}

/** One path over the whole of two records that keeps the matches of their backbone. What was inverted or moved is replaced. */
function straightened(paths: readonly Path[]): Path {
  const { old: older, new: newer } = paths[0]!;
  const { strand, paths: kept } = backboneOf(paths);
  const matches = matchesAlong(kept, older.length);
  const start = startOf(matches, newer.length);
  const [a, b] = [older.on(1), newer.read(strand, start, start + newer.length)];
  const blocks: Block[] = [];
  let [a0, b0] = [0, 0];
  function addGap(a1: number, b1: number): void {
    const gap = trimmed(a, b, { a0, a1, b0, b1 });
    if (blockSize(gap) > 0) blocks.push(gap);
  }
  for (const match of matches) {
    const there = modulo(match.b0 - start, newer.length);
    addGap(match.a0, there);
    a0 = match.a1;
    b0 = there + match.a1 - match.a0;
  }
  addGap(a.length, b.length);
  return wholePath(older, newer, strand, blocks, start);
}

const unchained = ({ kind, oldStart, newStart, old, new: added }: SequenceEdit): SequenceEdit => ({
  kind,
  oldStart,
  newStart,
  old,
  new: added,
});

/** The paths between two records as one list of edits. `known` spares the work where a straight path's edits are at hand. */
export function collinearDiff(paths: readonly Path[], known?: readonly SequenceEdit[]): SequenceDiff {
  const path = isStraight(paths) ? paths[0]! : straightened(paths);
  const edits =
    path === paths[0] && known
      ? known.map(unchained)
      : mergedBlocks(path).map((block) => unchained(describeBlock(path, block, 0)));
  const [origin, reversed] = [path.b0 > 0 ? path.new.length - path.b0 + 1 : 1, path.strand < 0];
  return { identical: edits.length === 0 && origin === 1 && !reversed, compared: true, edits, origin, reversed };
}

/** The indices of the edits that hold any of these stretches, or lie in one. A stretch with no residues is a site. */
export function editsHolding(edits: readonly SequenceEdit[], stretches: readonly { start: number; end: number }[]): number[] {
  const found: number[] = [];
  for (const { start, end } of stretches.toSorted((a, b) => a.start - b.start)) {
    const margin = end < start ? 1 : 0;
    const isReached = ({ oldStart, old }: SequenceEdit): boolean => oldStart + old.length + margin > start;
    let at = (found.at(-1) ?? -1) + 1;
    // The stretches are mostly one edit after another.
    if (at < edits.length && !isReached(edits[at]!)) at = countLeading(edits, (edit) => !isReached(edit));
    for (; at < edits.length && edits[at]!.oldStart <= end + margin; at++) found.push(at);
  }
  return found;
}
