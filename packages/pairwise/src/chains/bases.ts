import { SeqError, type SequenceLike } from '@seq/core';
import { bytesOf, isProtein, otherStrand } from '../residues.js';

/** A record's bases in upper case, on both strands. */
export class Bases {
  readonly length: number;
  readonly circular: boolean;
  readonly forward: Uint8Array;
  private reverse?: Uint8Array;

  constructor(sequence: SequenceLike) {
    if (isProtein(sequence)) {
      throw new SeqError('wrong-alphabet', 'cannot find chains in a protein: expected DNA or RNA', { record: sequence.id });
    }
    this.forward = bytesOf(sequence, true);
    this.length = this.forward.length;
    this.circular = Boolean(sequence.circular) && this.length > 0;
  }

  on(strand: 1 | -1): Uint8Array {
    return strand > 0 ? this.forward : (this.reverse ??= otherStrand(this.forward));
  }
}

export const totalLength = (records: readonly Bases[]): number => records.reduce((sum, { length }) => sum + length, 0);

/** The first index from `low` up to `high` whose value exceeds `value`, in a sorted list. */
export function firstAbove(values: ArrayLike<number>, value: number, low = 0, high = values.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle]! > value) high = middle;
    else low = middle + 1;
  }
  return low;
}
