import type { SeqRecord } from '@seq/core';
import { rotate } from '@seq/utils';
import { indices, modulo } from './numbers.js';
import type { Variant } from './results.js';

type Change = Pick<Variant, 'position' | 'ref' | 'alt'>;

/** A record with another origin. */
export interface Turned {
  readonly record: SeqRecord;
  /** The old position that is now the first. */
  readonly origin: number;
  readonly positionOf: (old: number) => number;
}

/**
 * An indel at the origin of a circle would fall between the two parts of a feature that crosses it, and be misjudged.
 * This turns such a circle until no change is at its origin, and leaves any other record as it is.
 */
export function clearOfOrigin(record: SeqRecord, changes: readonly Change[]): Turned {
  const isAtOrigin = record.circular && changes.some(({ position, ref, alt }) => position === 1 && ref.length !== alt.length);
  const isFree = (at: number): boolean => changes.every(({ position, ref }) => at < position || at > position + ref.length);
  const origin = isAtOrigin ? indices(2, record.length + 1).find(isFree) : undefined;
  if (!origin) return { record, origin: 1, positionOf: (old) => old };
  return { record: rotate(record, origin), origin, positionOf: (old) => modulo(old - origin, record.length) + 1 };
}
