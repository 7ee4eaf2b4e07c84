import type { Batch, BatchSource } from '@seq/core';
import { SPAN_SIZE, unpackRecords } from '@seq/core/toolkit';

/** Whether a batch is a piece of a long record that goes on in the next. */
const isUnfinished = ({ packed }: Batch<unknown>): boolean => (packed?.piece ?? 'last') !== 'last';

const sizeOf = (batch: Batch<unknown>): number => (batch.packed ? batch.packed.spans.length / SPAN_SIZE : batch.items().length);

/** How many items end in a batch, without building them if that can be helped. */
export const countEnding = (batch: Batch<unknown>): number => (isUnfinished(batch) ? 0 : sizeOf(batch));

function portionOf(batch: Batch<unknown>, start: number, end: number): Batch<unknown> {
  if (!batch.packed) return { ...batch, items: () => batch.items().slice(start, end) };
  const packed = { ...batch.packed, spans: batch.packed.spans.subarray(start * SPAN_SIZE, end * SPAN_SIZE) };
  return { ...batch, packed, items: () => unpackRecords(packed) };
}

/** Deals one run of batches out as consecutive parts. */
export class Dealer {
  private batch?: Batch<unknown>;
  private size: number = 0;
  private dealt: number = 0;

  constructor(private readonly batches: AsyncIterator<Batch<unknown>>) {}

  async hasMore(): Promise<boolean> {
    while (this.dealt === this.size) {
      const next = await this.batches.next();
      if (next.done) return false;
      [this.batch, this.size, this.dealt] = [next.value, sizeOf(next.value), 0];
    }
    return true;
  }

  /** The next `count` items, or as many as are left. */
  take(count: number): BatchSource<unknown> {
    return { batches: () => this.portions(count) };
  }

  private async *portions(count: number): AsyncGenerator<Batch<unknown>> {
    while (count > 0 && (await this.hasMore())) {
      const start = this.dealt;
      this.dealt = Math.min(this.size, start + count);
      if (!isUnfinished(this.batch!)) count -= this.dealt - start;
      yield portionOf(this.batch!, start, this.dealt);
    }
  }
}
