import type { PackedRecords } from '@seq/core';
import { SpanList } from '@seq/core/toolkit';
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
  let buffer = new Uint8Array(0);
  return (packed) => {
    const { length } = packed.bytes;
    if (buffer.length < length) buffer = new Uint8Array(length + Math.min(length, 1_048_576));
    buffer.set(packed.bytes);
    const copy = { ...packed, bytes: buffer.subarray(0, length) };
    spans.clear();
    for (const cursor = new PackedCursor(copy); cursor.next();) if (!rewrite(cursor, spans)) return undefined;
    return { ...copy, spans: spans.take(copy.bytes), ...changes };
  };
}
