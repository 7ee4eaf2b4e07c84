import type { LocationPart } from '@seq/core';
import { firstWhere, NONE } from '../collections.js';
import type { SequenceDiff, SequenceEdit } from '../results.js';
import type { Block } from '../sequence/block.js';

/** A run of edits, as indices: the first, and the one after the last. */
export type EditRun = readonly [first: number, end: number];

/** Where the parts of an old location lie in the new record, and the edits inside them. Deleted parts are left out. */
export interface Lifted {
  readonly parts: readonly LocationPart[];
  readonly edits: readonly EditRun[];
}

interface Step extends Block {
  readonly isInversion: boolean;
  /** How far an indel could slide to the right, or an inversion widen, with the same result. */
  readonly slack: number;
}

const PAIRS = ['AT', 'TA', 'CG', 'GC', 'AU', 'UA'];

function slackOf(residues: string, edit: SequenceEdit, limit: number): number {
  const [start, end] = [edit.oldStart - 1, edit.oldStart - 1 + edit.old.length];
  const at = (index: number): string => residues.charAt(index).toUpperCase();
  const moved = edit.old || edit.new;
  let slack = 0;
  if (edit.kind === 'inversion') while (end + slack < limit && PAIRS.includes(at(start - slack - 1) + at(end + slack))) slack++;
  else if (!edit.old || !edit.new) while (end + slack < limit && at(end + slack) === moved[slack % moved.length]) slack++;
  return slack;
}

/** The part as it reads from the other strand, starting at `start`. */
const mirrored = (part: LocationPart, start: number): LocationPart => ({
  start,
  end: start + part.end - part.start,
  strand: part.strand > 0 ? -1 : 1,
  partialStart: part.partialEnd,
  partialEnd: part.partialStart,
});

/** Carries old coordinates over to the new sequence. */
export class Lifter {
  private readonly steps: Step[];
  private readonly newLength: number;

  constructor(
    private readonly residues: string,
    readonly diff: SequenceDiff,
  ) {
    let shift = 0;
    this.steps = diff.edits.map((edit, index) => {
      const a0 = edit.oldStart - 1;
      const b0 = a0 + shift;
      shift += edit.new.length - edit.old.length;
      const slack = slackOf(residues, edit, (diff.edits[index + 1]?.oldStart ?? residues.length + 1) - 1);
      return { a0, a1: a0 + edit.old.length, b0, b1: b0 + edit.new.length, slack, isInversion: edit.kind === 'inversion' };
    });
    this.newLength = residues.length + shift;
  }

  /**
   * An edit in a repeat has several places that give the same sequence. Where one lies inside a part and another outside it,
   * `inclusive` says which to take.
   */
  lift(parts: readonly LocationPart[], inclusive: boolean): Lifted {
    if (!this.hasMoves) return { parts, edits: NONE };
    const edits: EditRun[] = [];
    const lifted = parts.flatMap((part) => {
      const edited = part.accession ? part : this.throughEdits(part, inclusive, edits);
      return edited ? [edited.accession ? edited : this.reoriented(edited)] : [];
    });
    return { parts: this.normalized(lifted), edits };
  }

  /** Parts in new coordinates, spelled in one way however the old or the new origin had cut them. */
  normalized(parts: readonly LocationPart[]): readonly LocationPart[] {
    if (!this.isReoriented || parts.some(({ accession }) => accession)) return parts;
    const length = this.newLength;
    const wrap = (position: number): number => ((((position - 1) % length) + length) % length) + 1;
    const joined: LocationPart[] = [];
    for (const part of parts) {
      const last = joined.at(-1);
      const [low, high] = part.strand > 0 ? [last, part] : [part, last];
      if (low && high && low.strand === high.strand && wrap(low.end + 1) === wrap(high.start)) {
        joined[joined.length - 1] = { ...low, end: low.end + high.end - high.start + 1, partialEnd: high.partialEnd };
      } else joined.push(part);
    }
    return joined.flatMap((part): LocationPart[] => {
      const start = wrap(part.start);
      const end = start + part.end - part.start;
      if (end - start + 1 === length) return [{ ...part, start: 1, end: length, strand: 1 }];
      if (end <= length) return [{ ...part, start, end, strand: end < start ? 1 : part.strand }];
      const halves = [
        { ...part, start, end: length, partialEnd: false },
        { ...part, start: 1, end: end - length, partialStart: false },
      ];
      return part.strand > 0 ? halves : halves.reverse();
    });
  }

  /** Whether any coordinate can differ between the two sequences. */
  get hasMoves(): boolean {
    return this.steps.length > 0 || this.isReoriented;
  }

  private get isReoriented(): boolean {
    return this.diff.reversed || this.diff.origin > 1;
  }

  private reoriented(part: LocationPart): LocationPart {
    const offset = this.diff.origin - 1;
    if (this.diff.reversed) return mirrored(part, this.newLength + 1 - (part.end - offset));
    return offset ? { ...part, start: part.start - offset, end: part.end - offset } : part;
  }

  private throughEdits(part: LocationPart, inclusive: boolean, inside: EditRun[]): LocationPart | undefined {
    const { steps } = this;
    const [from, to] = [part.start - 1, part.end];
    if (from === 0 && to === this.residues.length) {
      if (steps.length > 0) inside.push([0, steps.length]);
      return { ...part, end: this.newLength };
    }
    const slide = ({ isInversion, slack }: Step): number => (isInversion ? 0 : slack);
    const first = firstWhere(steps.length, (index) => steps[index]!.a1 + (inclusive ? slide(steps[index]!) : 0) > from);
    const after = firstWhere(steps.length, (index) => steps[index]!.a0 + (inclusive ? 0 : slide(steps[index]!)) >= to);
    const shiftBefore = (index: number): number => (index > 0 ? steps[index - 1]!.b1 - steps[index - 1]!.a1 : 0);
    if (after <= first) return { ...part, start: part.start + shiftBefore(first), end: to + shiftBefore(first) };

    const [head, tail] = [steps[first]!, steps[after - 1]!];
    if (head.isInversion && !inclusive && from >= head.a0 - head.slack && to <= head.a1 + head.slack) {
      return mirrored(part, head.b0 + head.a1 - to + 1);
    }
    inside.push([first, after]);
    const keepsLength = ({ a0, a1, b0, b1 }: Step): boolean => a1 - a0 === b1 - b0;
    const isStartCut = head.a0 + slide(head) < from && !keepsLength(head);
    const start = isStartCut ? head.b1 + Math.max(0, from - head.a1) : from + shiftBefore(first);
    const end = tail.a1 > to && !keepsLength(tail) ? tail.b0 : to + shiftBefore(after);
    return end > start || (end === start && to === from) ? { ...part, start: start + 1, end } : undefined;
  }
}
