import type { Batch } from '@seq/core';
import { decodeText, SPAN_SIZE, SpanCursor, splitTitle, unpackRecords } from '@seq/core/toolkit';
import type { Item } from './input.js';

/** A record or alignment in a list. */
export interface ItemRow {
  /** Its place in the file, from 0. */
  readonly index: number;
  readonly id: string;
  readonly description: string;
  /** Residues, or an alignment's columns. */
  readonly length: number;
  /** Features, or an alignment's rows. */
  readonly partCount: number;
}

/** A batch whose items are built only when asked for, so that millions of reads can be passed over quickly. */
export interface BatchView {
  readonly count: number;
  row(at: number): Omit<ItemRow, 'index'>;
  item(at: number): Item;
}

function rowOf(item: Item): Omit<ItemRow, 'index'> {
  if (!('rows' in item))
    return { id: item.id, description: item.description, length: item.length, partCount: item.features.length };
  const names = item.rows.slice(0, 5).map(({ id }) => id);
  const description = names.join(', ') + (item.rows.length > names.length ? ', …' : '');
  return { id: item.id, description, length: item.columnCount, partCount: item.rows.length };
}

export function viewBatch(batch: Batch<Item>): BatchView {
  const { packed } = batch;
  if (!packed) {
    const items = batch.items();
    return { count: items.length, row: (at) => rowOf(items[at]!), item: (at) => items[at]! };
  }
  const spansOf = (at: number): Uint32Array => packed.spans.subarray(at * SPAN_SIZE, (at + 1) * SPAN_SIZE);
  const span = new SpanCursor(packed.spans);
  return {
    count: span.count,
    row(at) {
      span.moveTo(at);
      const { id, description } = splitTitle(decodeText(packed.bytes.subarray(span.titleStart, span.titleEnd)));
      return { id, description, length: span.length, partCount: 0 };
    },
    item: (at) => unpackRecords({ ...packed, spans: spansOf(at) })[0]!,
  };
}
