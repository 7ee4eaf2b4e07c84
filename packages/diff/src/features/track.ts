import type { LocationPart } from '@seq/core';
import { countLeading } from '@seq/core/toolkit';
import type { EditedPath } from '../chains/alignment.js';
import type { Block, Path } from '../chains/path.js';
import { modulo } from '../collections.js';
import type { SequenceEdit } from '../results.js';

/** A run of edits, as indices: the first, and the one after the last. */
export type EditRun = readonly [first: number, end: number];

const PAIRS = ['AT', 'TA', 'CG', 'GC', 'AU', 'UA'];

/** How far an indel could slide to the right, or an inversion widen, with the same result. */
function slackOf({ old }: Path, edit: SequenceEdit, { a0, a1 }: Block, limit: number): number {
  const at = (index: number): string => old.on(1).charAt(index % old.length);
  const moved = edit.old || edit.new;
  let slack = 0;
  if (edit.kind === 'inversion') while (a1 + slack < limit && PAIRS.includes(at(a0 - slack - 1) + at(a1 + slack))) slack++;
  else if (!edit.old || !edit.new) while (a1 + slack < limit && at(a1 + slack) === moved[slack % moved.length]) slack++;
  return slack;
}

/** The part as it reads from the other strand, starting at `start`. */
export const mirrored = (part: LocationPart, start: number): LocationPart => ({
  start,
  end: start + part.end - part.start,
  strand: part.strand > 0 ? -1 : 1,
  partialStart: part.partialEnd,
  partialEnd: part.partialStart,
});

/** A local part at other positions. It is written out, since a spread is slow enough to matter for a genome's features. */
export function movedTo({ strand, partialStart, partialEnd }: LocationPart, start: number, end: number): LocationPart {
  return { start, end, strand, partialStart, partialEnd };
}

const keepsLength = ({ a0, a1, b0, b1 }: Block): boolean => a1 - a0 === b1 - b0;

/** Carries old coordinates along one path, in the path's own counting. Beyond its ends it goes on as if the bases matched. */
export class Track {
  readonly path: Path;
  private readonly steps: readonly Block[];
  private readonly slacks: readonly number[];

  constructor(private readonly edited: EditedPath) {
    const { path, merged, edits } = edited;
    this.path = path;
    this.steps = merged;
    this.slacks = merged.map((step, index) => slackOf(path, edits[index]!, step, merged[index + 1]?.a0 ?? path.a1));
  }

  get allEdits(): EditRun {
    return [this.edited.firstEdit, this.edited.firstEdit + this.steps.length];
  }

  /** The new residue that faces an old one, both from 0. One that was deleted or replaced has none. */
  facing(position: number): number | undefined {
    const { blocks } = this.path;
    const index = countLeading(blocks, ({ a1 }) => a1 <= position);
    const block = blocks[index];
    const isLost = block && block.a0 <= position && (block.a1 - block.a0 > 1 || !keepsLength(block));
    return isLost ? undefined : position + this.shiftBefore(blocks, index);
  }

  /**
   * Where a part now lies, if any of it is left. The edits within it are added to `inside`. An edit in a repeat has several
   * places that give the same sequence. Where one lies inside the part and another outside, `inclusive` says which to take.
   * It also keeps an end that lies in a replaced stretch as far from the rest of the part as it was.
   */
  carry(part: LocationPart, inclusive: boolean, inside: EditRun[]): LocationPart | undefined {
    const { steps } = this;
    const [from, to] = [part.start - 1, part.end];
    const first = countLeading(steps, ({ a1 }, index) => a1 + (inclusive ? this.slide(index) : 0) <= from);
    const after = countLeading(steps, ({ a0 }, index) => a0 + (inclusive ? 0 : this.slide(index)) < to);
    const shift = this.shiftBefore(steps, first);
    if (after <= first) return movedTo(part, part.start + shift, to + shift);

    const [head, tail, slack] = [steps[first]!, steps[after - 1]!, this.slacks[first]!];
    if (this.isInversion(first) && !inclusive && from >= head.a0 - slack && to <= head.a1 + slack) {
      return mirrored(part, head.b0 + head.a1 - to + 1);
    }
    // Of two copies in tandem, either may be the one that was there.
    const added = head.a0 === head.a1 ? head.b1 - head.b0 : 0;
    const isDuplicated = to - from < added && added <= slack && from >= head.a0 && to <= head.a0 + slack;
    if (isDuplicated) return movedTo(part, part.start + shift, to + shift);
    inside.push([this.edited.firstEdit + first, this.edited.firstEdit + after]);
    const isStartCut = head.a0 + this.slide(first) < from && !keepsLength(head);
    const isEndCut = tail.a1 > to && !keepsLength(tail);
    if (isStartCut && isEndCut && head === tail) return undefined;
    // Edits are merged for display, so an end within one may still have a base of its own.
    const [anchoredStart, anchoredEnd] = [head.b1 + from - head.a1, tail.b0 + to - tail.a0];
    const keepsStart = from >= head.a1 || (inclusive && anchoredStart >= head.b0);
    const keepsEnd = inclusive && anchoredEnd <= tail.b1;
    const start = !isStartCut ? from + shift : keepsStart ? anchoredStart : this.nextLeft(from);
    const end = !isEndCut ? to + this.shiftBefore(steps, after) : keepsEnd ? anchoredEnd : this.lastLeft(to);
    return end > start || (end === start && to === from) ? movedTo(part, start + 1, end) : undefined;
  }

  /** The insertions that lie at the old origin, or could slide up to it. */
  insertionsAtOrigin(): EditRun[] {
    const { length, circular } = this.path.old;
    return this.steps.flatMap(({ a0, a1 }, index): EditRun[] => {
      const isThere = circular && a0 === a1 && modulo(-a0, length) <= this.slacks[index]!;
      return isThere ? [[this.edited.firstEdit + index, this.edited.firstEdit + index + 1]] : [];
    });
  }

  private isInversion(index: number): boolean {
    return this.edited.edits[index]!.kind === 'inversion';
  }

  private slide(index: number): number {
    return this.isInversion(index) ? 0 : this.slacks[index]!;
  }

  private shiftBefore(blocks: readonly Block[], index: number): number {
    return index > 0 ? blocks[index - 1]!.b1 - blocks[index - 1]!.a1 : this.path.b0 - this.path.a0;
  }

  private blockAround(position: number): Block {
    const { blocks } = this.path;
    return blocks[countLeading(blocks, ({ a1 }) => a1 <= position)]!;
  }

  /** Where the residues from `from` on now start. */
  private nextLeft(from: number): number {
    return this.facing(from) ?? this.blockAround(from).b1;
  }

  /** Where the residues before `to` now end. */
  private lastLeft(to: number): number {
    const last = this.facing(to - 1);
    return last === undefined ? this.blockAround(to - 1).b0 : last + 1;
  }
}

/** The edits of some runs, each once and in order. */
export function editNumbers(runs: readonly EditRun[]): number[] {
  const numbers: number[] = [];
  for (const [first, end] of runs.toSorted((a, b) => a[0] - b[0])) {
    for (let index = Math.max(first, (numbers.at(-1) ?? -1) + 1); index < end; index++) numbers.push(index);
  }
  return numbers;
}
