import type { PackedRecords } from '@seq/core';
import { residentQueue, WINDOW_SIZE } from '@seq/core/kernel';
import { ByteQueue, SpanList } from '@seq/core/toolkit';
import { PackedCursor } from '../cursor.js';
import type { PackedEdit } from './step.js';

/**
 * Changes one record in place, in the copy of the batch that the cursor reads, and adds its new span to the list.
 * It returns false to leave the whole batch to the plain step.
 */
export type Rewrite = (cursor: PackedCursor, spans: SpanList) => boolean;

/** An edit that rewrites a copy of each batch's bytes. `changes` is what else then differs. */
export function rewriting(rewrite: Rewrite, changes: Partial<PackedRecords> = {}): PackedEdit {
  const spans = new SpanList();
  const large = new ByteQueue();
  let small: ByteQueue | undefined;
  return (packed) => {
    // Where the copy fits in the kernels' memory, they and the writer need no copies of their own.
    const queue = packed.bytes.length <= WINDOW_SIZE ? (small ??= residentQueue()) : large;
    queue.length = 0;
    queue.append(packed.bytes);
    const copy = { ...packed, bytes: queue.view() };
    spans.clear();
    for (const cursor = new PackedCursor(copy); cursor.next();) if (!rewrite(cursor, spans)) return undefined;
    return { ...copy, spans: spans.take(copy.bytes), ...changes };
  };
}
