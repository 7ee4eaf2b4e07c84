import type { Feature } from '@seq/core';
import type { Interval } from '../layout/lanes.js';

/** Parts of a feature that follow one another along a strand, and so are drawn as one arrow. */
export interface Run {
  /** Ascending, and measured between residues: 1..10 is [0, 10]. Across a circle's origin they go on past its length, or below 0. */
  readonly blocks: readonly Interval[];
  readonly from: number;
  readonly to: number;
  readonly strand: 1 | -1;
  /** Whether the feature ends here. */
  readonly hasTip: boolean;
}

/** A feature's runs, in biological order. Parts on other records, or beyond this one's end, have no place in a picture. */
export function runsOf(feature: Feature, length: number, wraps: boolean): Run[] {
  const groups: { blocks: Interval[]; strand: 1 | -1 }[] = [];
  for (const { start, end, strand, accession } of feature.parts) {
    if (accession !== undefined || start - 1 > length || end < start - 1 || (start > length && end >= start)) continue;
    const [from, to] = [Math.max(0, start - 1), Math.min(end, length)];
    const group = groups.at(-1);
    const next = group?.strand === strand ? following(group.blocks, [from, to], strand, wraps ? length : 0) : undefined;
    if (!group || !next) {
      groups.push({ blocks: [[from, to]], strand });
      continue;
    }
    const last = group.blocks.at(-1)!;
    if (next[0] > last[1] || next[1] < last[0]) group.blocks.push(next);
    else group.blocks[group.blocks.length - 1] = [Math.min(last[0], next[0]), Math.max(last[1], next[1])];
  }
  return groups.map(({ blocks, strand }, index) => {
    if (strand < 0) blocks.reverse();
    return { blocks, from: blocks[0]![0], to: blocks.at(-1)![1], strand, hasTip: index === groups.length - 1 };
  });
}

/** The block as the next of a run, moved by one `turn` of the circle if it lies just across the origin. */
function following(blocks: readonly Interval[], block: Interval, strand: 1 | -1, turn: number): Interval | undefined {
  const [tail, head] = strand > 0 ? ([0, 1] as const) : ([1, 0] as const);
  const last = blocks.at(-1)!;
  if ((block[tail] - last[tail]) * strand >= 0) return block;
  const moved: Interval = [block[0] + turn * strand, block[1] + turn * strand];
  const gap = (moved[tail] - last[head]) * strand;
  return turn > 0 && gap >= 0 && gap < turn / 2 && (moved[head] - blocks[0]![tail]) * strand <= turn ? moved : undefined;
}
