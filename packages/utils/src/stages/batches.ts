import type { Batch, PackedRecords, SeqRecord } from '@seq/core';
import { ByteQueue, SPAN_SIZE, SpanList, unpackRecords } from '@seq/core/toolkit';
import { type BatchCursor, ObjectCursor, type PackedCursor } from '../cursor.js';

export type RecordBatch = Batch<SeqRecord>;

/** How many records go together: a pair, or one. */
export const unitOf = (batch: RecordBatch): number => (batch.paired ? 2 : 1);

/** Whether a batch only goes on with a record that an earlier one began. */
export const isContinuation = ({ packed }: RecordBatch): boolean => packed?.piece === 'middle' || packed?.piece === 'last';

/** Whether the record in a batch goes on in the next. */
export const isUnfinished = ({ packed }: RecordBatch): boolean => packed?.piece === 'first' || packed?.piece === 'middle';

export const packedBatch = (packed: PackedRecords): RecordBatch => ({ packed, items: () => unpackRecords(packed) });

/** The records of a batch that have these indices, which rise. No byte is copied. */
export function pick(batch: RecordBatch, cursor: BatchCursor, indices: readonly number[]): RecordBatch {
  const { omitted, paired } = batch;
  const picked = (records: readonly SeqRecord[]): SeqRecord[] => indices.map((index) => records[index]!);
  if (cursor instanceof ObjectCursor) return { items: () => picked(cursor.records), omitted, paired };
  if (indices.length === cursor.count) return batch;
  const all = cursor.packed.spans;
  const spans = new Uint32Array(indices.length * SPAN_SIZE);
  let to = 0;
  for (const index of indices) for (let at = 0; at < SPAN_SIZE; at++) spans[to++] = all[index * SPAN_SIZE + at]!;
  return { items: () => picked(batch.items()), packed: { ...cursor.packed, spans }, omitted, paired };
}

const canShare = (a: PackedRecords, b: PackedRecords): boolean =>
  a.qualityOffset === b.qualityOffset && a.alphabet === b.alphabet && a.fields === b.fields;

/** Copies records from any batches into a new one. They stay bytes for as long as all of them are bytes of one kind. */
export class BatchBuilder {
  /** How many records it holds. */
  count: number = 0;
  private readonly queue: ByteQueue = new ByteQueue();
  private readonly spans: SpanList = new SpanList();
  private kind?: PackedRecords;
  private isAscii: boolean = true;
  private records: SeqRecord[] = [];

  /** Whether it holds as much as a batch should. */
  get isFull(): boolean {
    return this.queue.length >= 262_144 || this.records.length >= 256;
  }

  /** Adds the record that a cursor is at. */
  add(cursor: BatchCursor): void {
    if (this.count++ === 0) this.start(cursor);
    if (cursor instanceof ObjectCursor) this.addRecord(cursor.record);
    else if (this.kind && canShare(this.kind, cursor.packed)) this.addBytes(cursor);
    else {
      const spans = cursor.packed.spans.subarray(cursor.index * SPAN_SIZE, (cursor.index + 1) * SPAN_SIZE);
      this.addRecord(unpackRecords({ ...cursor.packed, spans })[0]!);
    }
  }

  /** What it holds, which is good until the next `add`. */
  take(): RecordBatch {
    const { records, count } = this;
    this.count = 0;
    return count > 0 && this.kind ? packedBatch(this.takePacked(this.kind)) : { items: () => (count > 0 ? records : []) };
  }

  /** What it holds, to be kept. */
  takeCopy(): RecordBatch {
    const { packed, items } = this.take();
    return packed ? packedBatch({ ...packed, bytes: packed.bytes.slice(), spans: packed.spans.slice() }) : { items };
  }

  private start(cursor: BatchCursor): void {
    this.kind = cursor instanceof ObjectCursor ? undefined : cursor.packed;
    this.isAscii = true;
    this.records = [];
    this.queue.length = 0;
    this.spans.clear();
  }

  private addRecord(record: SeqRecord): void {
    if (this.kind) this.records = unpackRecords(this.takePacked(this.kind));
    this.kind = undefined;
    this.records.push(record);
  }

  private addBytes(cursor: PackedCursor): void {
    const { packed, titleStart, titleEnd, start, end } = cursor;
    const qualityStart = packed.qualityOffset === undefined ? start : cursor.qualityStart;
    // With the byte on either side, a FASTQ read stays whole lines, which a writer copies as they are.
    const first = Math.max(0, titleStart - 1);
    const shift = this.queue.length - first;
    this.queue.append(packed.bytes.subarray(first, qualityStart + end - start + 1));
    this.spans.add(titleStart + shift, titleEnd + shift, start + shift, end + shift, qualityStart + shift, cursor.isPlainDna);
    this.isAscii &&= packed.ascii;
  }

  private takePacked(kind: PackedRecords): PackedRecords {
    const bytes = this.queue.view();
    return { ...kind, bytes, spans: this.spans.take(bytes), ascii: this.isAscii };
  }
}

/** A copy of these records of a batch, which outlives it. */
export function retain(batch: RecordBatch, cursor: BatchCursor, builder: BatchBuilder, indices?: readonly number[]): RecordBatch {
  for (let at = 0; at < (indices?.length ?? cursor.count); at++) {
    cursor.moveTo(indices?.[at] ?? at);
    builder.add(cursor);
  }
  return { ...builder.takeCopy(), omitted: batch.omitted, paired: batch.paired };
}
