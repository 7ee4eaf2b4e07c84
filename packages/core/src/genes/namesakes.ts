import { isTranscriptKey } from './keys.js';
import { countLeading } from '../lists.js';
import { best } from './lists.js';

/** A feature, or a line of a file, as far as choosing its parent goes. */
export interface Namesake {
  /** Its place in the record or file. */
  readonly index: number;
  readonly key: string;
  /** The program that made it. */
  readonly source?: string;
  readonly extent: { readonly start: number; readonly end: number };
}

/** How many features with one ID are considered on each side. It keeps the search linear when thousands share it. */
const NEIGHBOURS = 20;

/**
 * Of several features with one ID, given in order, a child means the one that is around it, of the kind above it, from its source,
 * and last before it.
 */
export function namesakeMeant<T extends Namesake>(child: Namesake, namesakes: readonly T[]): T | undefined {
  const at = countLeading(namesakes, ({ index }) => index < child.index);
  const near = [...namesakes.slice(Math.max(0, at - NEIGHBOURS), at).reverse(), ...namesakes.slice(at, at + NEIGHBOURS)];
  const isRna = isTranscriptKey(child.key);
  return best(near, ({ index, key, source, extent }) => {
    if (index === child.index) return -Infinity;
    const isAround = extent.start <= child.extent.start && child.extent.end <= extent.end;
    const isAbove = isRna ? key === 'gene' : isTranscriptKey(key);
    return (isAround ? 8 : 0) + (isAbove ? 4 : 0) + (key === child.key ? 0 : 2) + (source === child.source ? 1 : 0);
  });
}
