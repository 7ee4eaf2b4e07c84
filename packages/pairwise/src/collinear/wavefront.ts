import type { Block } from '../block.js';

const MISMATCH = 2;
/** The cost of a gap's first residue. Each further one costs 1. */
const OPEN = 4;
/** The cost up to which a block is aligned even when the budget is spent. */
const FREE_COST = 48;
const NOWHERE = -1 << 29;

/** How hard to try. The work grows with the square of the cost. */
export interface Effort {
  readonly maxCost: number;
  /** The greatest difference in length between the two sides. */
  readonly maxShift: number;
  /** The cost after which a slow alignment is given up. */
  readonly trialCost: number;
  /** What is slow, in residues for each unit of cost. Unrelated sequences advance about one. */
  readonly leastPace: number;
}

export const THOROUGH: Effort = { maxCost: 1500, maxShift: 1500, trialCost: 128, leastPace: 1.3 };
/** For a caller that has another way into the blocks that are given up. */
export const BRISK: Effort = { maxCost: 200, maxShift: 48, trialCost: 32, leastPace: 1.4 };

const BEST = 0;
const INSERTING = 1;
const DELETING = 2;
const STATES = 3;

/** `Math.max` branches, and here the processor could not guess which way. */
const larger = (x: number, y: number): number => x ^ ((x ^ y) & ((x - y) >> 31));
/** The furthest diagonal that a cost can pay for. */
const widestAt = (cost: number): number => Math.max(0, cost - OPEN + 1);
/** Each front has room for the diagonals that later ones look at, and the first fronts are those of costs below 0. */
const cellOf = (cost: number, diagonal: number): number => STATES * ((cost + OPEN) * (cost + OPEN + 1) + diagonal);
const sizeFor = (cost: number): number => STATES * (cost + OPEN + 1) * (cost + OPEN + 1);

/**
 * Exact alignment with affine gaps by the wavefront method, whose work grows with the cost and hardly with the length.
 * For each cost and diagonal it keeps how far into the reference an alignment can get.
 */
export class Wavefront {
  private cells: Int32Array = new Int32Array(sizeFor(-1)).fill(NOWHERE);

  /** `budget` is the number of steps that all alignments together may take. */
  constructor(
    private budget: number,
    private readonly effort: Effort = THOROUGH,
  ) {}

  /** Adds to the budget. */
  allow(steps: number): void {
    this.budget = Math.max(0, this.budget) + steps;
  }

  /** The cheapest edits within a block, in order, or nothing if they cost too much to find. */
  align(a: Uint8Array, b: Uint8Array, block: Block): Block[] | undefined {
    const aLength = block.a1 - block.a0;
    const goal = block.b1 - block.b0 - aLength;
    const { maxCost, maxShift, trialCost, leastPace } = this.effort;
    if (Math.abs(goal) > maxShift) return undefined;
    let furthest = 0;
    for (let cost = 0; cost <= maxCost && (this.budget > 0 || cost <= FREE_COST); cost++) {
      furthest = Math.max(furthest, this.advance(a, b, block, cost));
      if (this.at(cost, goal, BEST) === aLength) return this.traceBack(block, cost);
      const spent = cost - Math.abs(goal);
      if (spent > trialCost && furthest < leastPace * spent) break;
    }
    return undefined;
  }

  /** Fills the front of one cost, and says how many residues of both sides the furthest alignment has passed. */
  private advance(a: Uint8Array, b: Uint8Array, { a0, a1, b0, b1 }: Block, cost: number): number {
    const cells = this.reserve(sizeFor(cost));
    const widest = widestAt(cost);
    const here = cellOf(cost, 0);
    const extended = cellOf(cost - 1, 0);
    const substituted = cellOf(cost - MISMATCH, 0);
    const opened = cellOf(cost - OPEN, 0);
    for (let side = STATES * widest + 1; side <= STATES * (cost + OPEN - 2); side++)
      cells[here - side] = cells[here + side + STATES - 1] = NOWHERE;
    let furthest = 0;
    let steps = 0;
    // Unlike -widest, this is never the floating-point -0.
    for (let diagonal = 0 - widest; diagonal <= widest; diagonal++) {
      const at = STATES * diagonal;
      const end = Math.min(a1 - a0, b1 - b0 - diagonal);
      let inserting = larger(cells[opened + at - STATES + BEST]!, cells[extended + at - STATES + INSERTING]!);
      let deleting = larger(cells[opened + at + STATES + BEST]!, cells[extended + at + STATES + DELETING]!) + 1;
      let best = cost === 0 ? 0 : cells[substituted + at + BEST]! + 1;
      if (inserting > end) inserting = NOWHERE;
      if (deleting > end) deleting = NOWHERE;
      const from = (best = larger(best > end ? NOWHERE : best, larger(inserting, deleting)));
      if (best >= 0) while (best < end && a[a0 + best] === b[b0 + best + diagonal]) best++;
      steps += 1 + ((best - from) >> 2);
      furthest = larger(furthest, best + Math.min(0, diagonal));
      cells[here + at + BEST] = best;
      cells[here + at + INSERTING] = inserting;
      cells[here + at + DELETING] = deleting;
    }
    this.budget -= steps;
    return furthest;
  }

  private at(cost: number, diagonal: number, state: number): number {
    return cost < 0 || Math.abs(diagonal) > widestAt(cost) ? NOWHERE : this.cells[cellOf(cost, diagonal) + state]!;
  }

  private reserve(size: number): Int32Array {
    if (size > this.cells.length) {
      const cells = new Int32Array(Math.min(4 * size, sizeFor(this.effort.maxCost)));
      cells.set(this.cells);
      this.cells = cells;
    }
    return this.cells;
  }

  private traceBack({ a0, a1, b0, b1 }: Block, cost: number): Block[] {
    const edits: Block[] = [];
    let diagonal = b1 - b0 - (a1 - a0);
    while (cost > 0) {
      const substituted = this.at(cost - MISMATCH, diagonal, BEST) + 1;
      const fits = substituted <= Math.min(a1 - a0, b1 - b0 - diagonal);
      const inserting = this.at(cost, diagonal, INSERTING);
      const end = Math.max(fits ? substituted : NOWHERE, inserting, this.at(cost, diagonal, DELETING));
      const bEnd = end + diagonal;
      let start = end;
      if (end === substituted) {
        start--;
        cost -= MISMATCH;
      } else {
        const state = end === inserting ? INSERTING : DELETING;
        for (let isOpen = true; isOpen; cost -= isOpen ? 1 : OPEN) {
          diagonal += state === INSERTING ? -1 : 1;
          if (state === DELETING) start--;
          isOpen = this.at(cost - 1, diagonal, state) === start;
        }
      }
      edits.push({ a0: a0 + start, a1: a0 + end, b0: b0 + start + diagonal, b1: b0 + bEnd });
    }
    return edits.reverse();
  }
}
