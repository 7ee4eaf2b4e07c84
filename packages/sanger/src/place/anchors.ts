// Which part of an alignment is far enough from its ends for a difference to count in full.
import type { Chain } from '@seq/pairwise';
import { sizeOf, type Span } from '../numbers.js';
import type { Read } from '../read/read.js';

/** So many bases in a row must match between a difference and each end. */
const ANCHOR = 10;
/** Without qualities, a poor end shows only in that it does not match. Then it is taken to reach to the first long match. */
const LONG_MATCH = 80;
const ANCHOR_WITHOUT_QUALITIES = 20;
const END_LENGTH = 120;
const MOST_EDITS_IN_END = 2;
const MOST_UNALIGNED = 8;
/** A capillary resolves about this many bases well. The limit on the fade keeps it out of most of a long consensus. */
const WELL_RESOLVED = 700;
const LONGEST_FADE = 600;

/** The runs of matching bases, as positions on the reference from 0. */
function matchingRuns({ referenceStart, referenceEnd, edits }: Chain): Span[] {
  const starts = [referenceStart, ...edits.map((edit) => edit.referenceStart + edit.referenceLength)];
  return starts.map((start, index) => ({ from: start - 1, to: (edits[index]?.referenceStart ?? referenceEnd + 1) - 1 }));
}

/** Whether differences crowd the lower (-1) or the higher (1) end of an alignment. */
export function isRagged({ referenceStart, referenceEnd, edits }: Chain, side: 1 | -1): boolean {
  const end = side > 0 ? referenceEnd : referenceStart;
  return edits.filter((edit) => Math.abs(edit.referenceStart - end) < END_LENGTH).length > MOST_EDITS_IN_END;
}

/** Whether a read without qualities shows that it was not trimmed, at the lower (-1) or the higher (1) end of its alignment. */
function hasPoorEnd(chain: Chain, { qualities, bases }: Read, side: 1 | -1): boolean {
  const unaligned = side === chain.strand ? bases.length - chain.queryEnd : chain.queryStart - 1;
  return qualities === 'none' && (unaligned > MOST_UNALIGNED || isRagged(chain, side));
}

/** Whether a call of an untrimmed read without qualities is so late that peaks run together, and bases are miscounted. */
export function isFading(chain: Chain, read: Read, call: number): boolean {
  return call >= Math.max(WELL_RESOLVED, read.bases.length - LONGEST_FADE) && hasPoorEnd(chain, read, chain.strand);
}

export function anchoredPart(chain: Chain, read: Read): Span {
  const runs = matchingRuns(chain);
  function limit(side: 1 | -1): number {
    const length = hasPoorEnd(chain, read, side) ? LONG_MATCH : read.qualities === 'none' ? ANCHOR_WITHOUT_QUALITIES : ANCHOR;
    const anchor = runs.filter((run) => sizeOf(run) >= length).at(side > 0 ? -1 : 0);
    if (!anchor) return -side * Infinity;
    return side > 0 ? anchor.to - ANCHOR : anchor.from + ANCHOR;
  }
  return { from: limit(-1), to: limit(1) };
}
