import type { Block } from './block.js';
import type { Chain } from './chain.js';
import { blockOf } from './path.js';

/** A position on the other side of a chain. */
export interface MappedPosition {
  readonly position: number;
  /** Whether the two residues are aligned. If not, `position` is the nearest place: in a gap, the residue that follows along the chain. */
  readonly exact: boolean;
}

const swapped = ({ a0, a1, b0, b1 }: Block): Block => ({ a0: b0, a1: b1, b0: a0, b1: a1 });

/**
 * The position that faces one of the reference, or one of the query if `from` says so. Nothing if it is outside the chain.
 * Both count on past an origin, as the chain's own positions do.
 */
export function mapPosition(
  chain: Chain,
  position: number,
  from: 'reference' | 'query' = 'reference',
): MappedPosition | undefined {
  const { strand, referenceStart, referenceEnd, queryStart, queryEnd, edits } = chain;
  const isForth = from === 'reference';
  if (!(isForth ? position >= referenceStart && position <= referenceEnd : position >= queryStart && position <= queryEnd))
    return undefined;
  const offset = isForth ? position - referenceStart : strand > 0 ? position - queryStart : queryEnd - position;
  const blockAt = (index: number): Block => (isForth ? blockOf(chain, edits[index]!) : swapped(blockOf(chain, edits[index]!)));

  let [low, high] = [0, edits.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (blockAt(middle).a0 <= offset) low = middle + 1;
    else high = middle;
  }
  const { a0, a1, b0, b1 } = low > 0 ? blockAt(low - 1) : { a0: 0, a1: 0, b0: 0, b1: 0 };
  const last = isForth ? queryEnd - queryStart : referenceEnd - referenceStart;
  const facing = Math.max(0, Math.min(last, offset >= a1 ? b1 + offset - a1 : Math.min(b0 + offset - a0, Math.max(b0, b1 - 1))));
  return {
    position: !isForth ? referenceStart + facing : strand > 0 ? queryStart + facing : queryEnd - facing,
    exact: offset >= a1 || (a1 - a0 === 1 && b1 - b0 === 1),
  };
}
