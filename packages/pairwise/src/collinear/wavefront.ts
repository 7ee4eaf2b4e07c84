import type { Block } from '../block.js';

const MISMATCH = 2;
/** The cost of a gap's first residue. Each further one costs 1. */
const OPEN = 4;
const MAX_COST = 1500;
/** The cost up to which a block is aligned even when the budget is spent. */
const FREE_COST = 48;
/** Unrelated sequences advance about one residue for each unit of cost. After a fair trial, so slow an alignment is given up. */
const LEAST_PACE = 1.3;
const TRIAL_COST = 128;
const NOWHERE = -(2 ** 30);

const BEST = 0;
const INSERTING = 1;
const DELETING = 2;

/**
 * Exact alignment with affine gaps by the wavefront method, whose work grows with the cost and hardly with the length.
 * For each cost and diagonal it keeps how far into the reference an alignment can get.
 */
export class Wavefront {
  private cells: Int32Array = new Int32Array(0);

  /** `budget` is the number of steps that all alignments together may take. */
  constructor(private budget: number) {}

  /** Adds to the budget. */
  allow(steps: number): void {
    this.budget = Math.max(0, this.budget) + steps;
  }

  /** The cheapest edits within a block, in order, or nothing if they cost too much to find. */
  align(a: Uint8Array, b: Uint8Array, block: Block): Block[] | undefined {
    const { a0, b0 } = block;
    const aLength = block.a1 - a0;
    const bLength = block.b1 - b0;
    const goal = bLength - aLength;
    if (Math.abs(goal) > MAX_COST) return undefined;
    let furthest = 0;
    for (let cost = 0; cost <= MAX_COST && (this.budget > 0 || cost <= FREE_COST); cost++) {
      const cells = this.reserve(3 * (cost + 1) ** 2);
      for (let diagonal = -cost; diagonal <= cost; diagonal++) {
        const end = Math.min(aLength, bLength - diagonal);
        let inserting = Math.max(this.at(cost - OPEN, diagonal - 1, BEST), this.at(cost - 1, diagonal - 1, INSERTING));
        let deleting = Math.max(this.at(cost - OPEN, diagonal + 1, BEST), this.at(cost - 1, diagonal + 1, DELETING)) + 1;
        let best = cost === 0 ? 0 : this.at(cost - MISMATCH, diagonal, BEST) + 1;
        if (inserting > end) inserting = NOWHERE;
        if (deleting > end) deleting = NOWHERE;
        const from = (best = Math.max(best > end ? NOWHERE : best, inserting, deleting));
        if (best >= 0) while (best < end && a[a0 + best] === b[b0 + best + diagonal]) best++;
        this.budget -= 1 + ((best - from) >> 2);
        furthest = Math.max(furthest, best + Math.min(0, diagonal));
        const cell = 3 * (cost * cost + cost + diagonal);
        cells[cell + BEST] = best;
        cells[cell + INSERTING] = inserting;
        cells[cell + DELETING] = deleting;
      }
      if (this.at(cost, goal, BEST) === aLength) return this.traceBack(block, cost);
      const spent = cost - Math.abs(goal);
      if (spent > TRIAL_COST && furthest < LEAST_PACE * spent) break;
    }
    return undefined;
  }

  private at(cost: number, diagonal: number, state: number): number {
    return diagonal > cost || -diagonal > cost ? NOWHERE : this.cells[3 * (cost * cost + cost + diagonal) + state]!;
  }

  private reserve(size: number): Int32Array {
    if (size > this.cells.length) {
      const cells = new Int32Array(Math.min(4 * size, 3 * (MAX_COST + 1) ** 2));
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
