import { countLeading } from '../lists.js';

/** Residues that an edit keeps side by side: the old `from` to `to`, which now begin at `start`. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly start: number;
}

/** Where an edit puts each residue. */
export interface PositionMap {
  /** In the order of the old sequence. A residue that is in none is gone. */
  readonly runs: readonly Run[];
  readonly oldLength: number;
  readonly length: number;
  /** Whether the new sequence is a circle. */
  readonly circular: boolean;
  /** Whether the new sequence is then turned over. */
  readonly flipped?: boolean;
  /** Whether the old sequence becomes one part of another, so that what covered all of it does not cover all of that. */
  readonly embedded?: boolean;
}

/** What is left of a range, in one piece. It bridges any insertion or deletion inside it. */
export interface Span {
  from: number;
  to: number;
  start: number;
  end: number;
  bridges?: boolean;
}

/** What is left of the old `low` to `high`, before any flip. There are two spans if the new origin falls inside. */
export function mapRange({ runs }: PositionMap, low: number, high: number): Span[] {
  const spans: Span[] = [];
  for (let index = countLeading(runs, ({ to }) => to < low), run; (run = runs[index]) && run.from <= high; index++) {
    const from = Math.max(low, run.from);
    const to = Math.min(high, run.to);
    const start = run.start + from - run.from;
    const end = start + to - from;
    const last = spans.at(-1);
    if (last && last.end < start) Object.assign(last, { to, end, bridges: true });
    else spans.push({ from, to, start, end });
  }
  return spans;
}
