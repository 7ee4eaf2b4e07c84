import { SeqError } from '@seq/core';
import { grouped } from '@seq/core/toolkit';
import type { Block, Path } from '../block.js';

export interface Scoring {
  /** The score of two letters, at `128 * first + second`. */
  readonly pairs: Float32Array | Float64Array;
  /** The score of a gap's first residue. */
  readonly gapOpen: number;
  readonly gapExtend: number;
}

/** Where a path may begin or end: at the corner, anywhere along `a`, anywhere along `a` or `b`, or at any cell. */
export type Freedom = 'corner' | 'a' | 'edge' | 'anywhere';

export interface Shape {
  readonly begin: Freedom;
  readonly end: Freedom;
  /** The band: the least and the greatest value of the position in `b` less the position in `a`. */
  readonly low: number;
  readonly high: number;
}

export interface ScoredPath extends Path {
  score: number;
}

const MAX_CELLS = 2 ** 30;

// Each cell's byte says where its best score came from, and whether each kind of gap that ends there began earlier.
const BEGIN = 0;
const PAIR = 1;
const INSERTION = 2;
const DELETION = 3;
const SOURCE = 3;
const INSERTION_GOES_ON = 4;
const DELETION_GOES_ON = 8;

export function simplePairs(match: number, mismatch: number): Float64Array {
  const pairs = new Float64Array(128 * 128).fill(mismatch);
  for (let code = 0; code < 128; code++) pairs[128 * code + code] = match;
  return pairs;
}

/** Small tables come by the thousand, so they share their memory. */
const SHARED_CELLS = 1 << 18;
let shared: Uint8Array | undefined;

function allocate(cells: number): Uint8Array {
  if (cells <= SHARED_CELLS) return (shared ??= new Uint8Array(SHARED_CELLS));
  if (cells <= MAX_CELLS) return new Uint8Array(cells);
  const reason = `an exact alignment needs ${grouped(cells)} cells, and the limit is ${grouped(MAX_CELLS)}`;
  throw new SeqError('limit-exceeded', `${reason}; set a narrower band, or use findChains or alignCollinear`);
}

/** The best path within a band, with affine gaps, by Gotoh's method. `onRow` hears what share of a large table is filled. */
export function bestPath(
  a: Uint8Array,
  b: Uint8Array,
  scoring: Scoring,
  shape: Shape,
  onRow?: (share: number) => void,
): ScoredPath {
  const { pairs, gapOpen, gapExtend } = scoring;
  const { begin, end, low, high } = shape;
  const width = Math.min(b.length, high - low) + 1;
  const moves = allocate((a.length + 1) * width);
  const rowOffset = (row: number): number => row * width - Math.max(0, row + low);
  const best = new Float64Array(b.length + 1).fill(-Infinity);
  const deleting = best.slice();
  const floor = begin === 'anywhere' ? 0 : -Infinity;
  const endsAnywhere = end === 'anywhere';
  let top = -Infinity;
  let topRow = 0;
  let topColumn = 0;

  for (let row = 0; row <= a.length && row + low <= b.length; row++) {
    const last = Math.min(b.length, row + high);
    const offset = rowOffset(row);
    let column = Math.max(0, row + low);
    let diagonal = best[Math.max(0, column - 1)]!;
    let left = -Infinity;
    if (row === 0) {
      const isFree = begin === 'edge' || begin === 'anywhere';
      for (; column <= last; column++) {
        best[column] = isFree || column === 0 ? 0 : gapOpen + (column - 1) * gapExtend;
        moves[column + offset] = isFree || column === 0 ? BEGIN : INSERTION | (column > 1 ? INSERTION_GOES_ON : 0);
      }
      if (endsAnywhere) top = 0;
    } else if (column === 0) {
      left = best[0] = begin === 'corner' ? gapOpen + (row - 1) * gapExtend : 0;
      moves[offset] = begin === 'corner' ? DELETION | (row > 1 ? DELETION_GOES_ON : 0) : BEGIN;
      column++;
    }
    const letter = row === 0 ? 0 : 128 * a[row - 1]!;
    for (let inserting = -Infinity; column <= last; column++) {
      const above = best[column]!;
      let flags = 0;
      let deletion = deleting[column]! + gapExtend;
      if (deletion >= above + gapOpen) flags = DELETION_GOES_ON;
      else deletion = above + gapOpen;
      inserting += gapExtend;
      if (inserting >= left + gapOpen) flags |= INSERTION_GOES_ON;
      else inserting = left + gapOpen;
      let source = PAIR;
      left = diagonal + pairs[letter + b[column - 1]!]!;
      if (deletion > left) {
        left = deletion;
        source = DELETION;
      }
      if (inserting > left) {
        left = inserting;
        source = INSERTION;
      }
      if (left <= floor) {
        left = floor;
        source = BEGIN;
      }
      if (endsAnywhere && left > top) {
        top = left;
        topRow = row;
        topColumn = column;
      }
      diagonal = above;
      best[column] = left;
      deleting[column] = deletion;
      moves[column + offset] = flags | source;
    }
    const isLastRow = row === a.length;
    // Not Infinity for a row with no end: that would make `column`, and so every block's fields, floating-point.
    const firstEnd = isLastRow && end === 'edge' ? Math.max(0, row + low) : isLastRow || end !== 'corner' ? b.length : last + 1;
    for (column = firstEnd; column <= last; column++)
      if (best[column]! > top) {
        top = best[column]!;
        topRow = row;
        topColumn = column;
      }
    if (moves.length > SHARED_CELLS) onRow?.(row / (a.length + 1));
  }
  const { a0, a1, b0, b1, edits } = traceBack(a, b, (row, column) => moves[rowOffset(row) + column]!, topRow, topColumn);
  return { a0, a1, b0, b1, edits, score: top };
}

function traceBack(a: Uint8Array, b: Uint8Array, moveAt: (row: number, column: number) => number, a1: number, b1: number): Path {
  const edits: Block[] = [];
  let row = a1;
  let column = b1;
  for (let source; (source = moveAt(row, column) & SOURCE) !== BEGIN;) {
    const endRow = row;
    const endColumn = column;
    if (source === INSERTION) while (moveAt(row, column--) & INSERTION_GOES_ON);
    else if (source === DELETION) while (moveAt(row--, column) & DELETION_GOES_ON);
    else if (a[--row] === b[--column]) continue;
    edits.push({ a0: row, a1: endRow, b0: column, b1: endColumn });
  }
  return { a0: row, a1, b0: column, b1, edits: edits.reverse() };
}
