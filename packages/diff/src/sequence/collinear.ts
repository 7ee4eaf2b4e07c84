import { backboneOf } from '../chains/backbone.js';
import { describeBlock, mergedBlocks } from '../chains/edits.js';
import { wholePath } from '../chains/pair-paths.js';
import { type Block, blockSize, isStraight, matchesOf, type Path, shifted, trimmed } from '../chains/path.js';
import { firstWhere, modulo } from '../collections.js';
import type { SequenceDiff } from '../results.js';

/** A path's matches in order along the old record, with the one that crosses its origin cut there. */
function matchesWithin(path: Path): Block[] {
  const { length } = path.old;
  return matchesOf(path).flatMap((match) => {
    if (match.a0 === match.a1) return [];
    const inside = shifted(match, modulo(match.a0, length) - match.a0, 0);
    const over = inside.a1 - length;
    if (over <= 0) return inside;
    const cut = inside.b1 - over;
    return [
      { ...inside, a1: length, b1: cut },
      { a0: 0, a1: over, b0: cut, b1: inside.b1 },
    ];
  });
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
  const matches = kept.flatMap(matchesWithin).sort((a, b) => a.a0 - b.a0);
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
    [a0, b0] = [match.a1, there + match.a1 - match.a0];
  }
  addGap(a.length, b.length);
  return wholePath(older, newer, strand, blocks, start);
}

/** The paths between two records as one list of edits. `known` spares the work where a straight path's edits are at hand. */
export function collinearDiff(paths: readonly Path[], known?: SequenceDiff['edits']): SequenceDiff {
  const path = isStraight(paths) ? paths[0]! : straightened(paths);
  const edits =
    path === paths[0] && known
      ? known.map(({ kind, oldStart, newStart, old, new: added }) => ({ kind, oldStart, newStart, old, new: added }))
      : mergedBlocks(path).map((block) => describeBlock(path, block));
  const [origin, reversed] = [path.b0 > 0 ? path.new.length - path.b0 + 1 : 1, path.strand < 0];
  return { identical: edits.length === 0 && origin === 1 && !reversed, compared: true, edits, origin, reversed };
}

/** The indices of the edits that hold any of these stretches, or lie in one. A stretch with no residues is a site. */
export function editsHolding(edits: SequenceDiff['edits'], stretches: readonly { start: number; end: number }[]): number[] {
  const found = new Set<number>();
  for (const { start, end } of stretches) {
    const margin = end < start ? 1 : 0;
    let at = firstWhere(edits.length, (index) => edits[index]!.oldStart + edits[index]!.old.length + margin > start);
    for (; at < edits.length && edits[at]!.oldStart <= end + margin; at++) found.add(at);
  }
  return [...found].sort((a, b) => a - b);
}
