import { SeqError } from '../error.js';
import { SPAN_SIZE } from '../format/spans.js';
import type { Batch } from './batch.js';
import type { Encoder } from './encoder.js';

/** Writes a batch straight from its bytes if the format can, and returns the items that are left to write one by one. */
export function encodePacked<T>(encoder: Encoder<T>, batch: Batch<T>): readonly T[] {
  const { packed, omitted = [] } = batch;
  encoder.reportLoss([...omitted]);
  if (!packed) return batch.items();
  const count = packed.piece && packed.piece !== 'first' ? 0 : packed.spans.length / SPAN_SIZE;
  const isWritten = encoder.atomically((writer) => {
    if (!writer.writePacked) return false;
    encoder.admit(count);
    if (packed.qualityOffset !== undefined) encoder.reportLoss(['quality']);
    return writer.writePacked(packed);
  });
  if (!isWritten && packed.piece)
    throw new SeqError('plugin', `${encoder.format.name} asks for long records in pieces, and refused one`);
  if (!isWritten) return batch.items();
  encoder.count += count;
  return [];
}
