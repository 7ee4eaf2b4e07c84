import { type BatchSource, type RecordPart, SeqError, type SeqRecord } from '@seq/core';
import { grouped, plural, quote } from '@seq/core/toolkit';
import { BatchBuilder, pick, type RecordBatch } from './batches.js';
import { type BatchCursor, cursorOver, ObjectCursor } from '../cursor.js';
import { partsWith } from './step.js';

const SLASH = 47;
const SEPARATORS = [SLASH, 46, 95];
const isSide = (byte: number | undefined): boolean => byte === 49 || byte === 50;

/** Whether the ids of the record at the cursor and of the next are the same, or end with 1 and 2 after "/", "." or "_". */
function areMates(cursor: BatchCursor): boolean {
  const { bytes: one, words, start, end } = cursor.idBytes();
  cursor.next();
  const { bytes: other, words: otherWords, start: otherStart, end: otherEnd } = cursor.idBytes();
  if (end - start !== otherEnd - otherStart) return false;
  let at = 0;
  for (; at + 4 < end - start; at += 4)
    if (words.getInt32(start + at, true) !== otherWords.getInt32(otherStart + at, true)) return false;
  for (; at < end - start - 1; at++) if (one[start + at] !== other[otherStart + at]) return false;
  if (end === start) return true;
  const last = one[end - 1];
  const otherLast = other[otherEnd - 1];
  const separator = end - start > 1 && isSide(last) && isSide(otherLast) ? one[end - 2]! : 0;
  return last === otherLast ? separator !== SLASH : SEPARATORS.includes(separator);
}

/** Throws unless each read of a batch is followed by its mate. `before` counts the pairs of earlier batches. */
function checkMates(batch: RecordBatch, before: number): void {
  for (const cursor = cursorOver(batch); cursor.next();) {
    if (areMates(cursor)) continue;
    const pair = grouped(before + (cursor.index + 1) / 2);
    const reason = `the mates of pair ${pair} disagree: expected this read's mate, found ${quote(cursor.id)}`;
    cursor.moveTo(cursor.index - 1);
    throw new SeqError('missing-data', reason, { record: cursor.id });
  }
}

/** Goes through a source one record at a time, with a wait only between batches. */
class Lane {
  cursor: BatchCursor = new ObjectCursor([]);
  private readonly batches: AsyncIterator<RecordBatch>;

  constructor(
    source: BatchSource<SeqRecord>,
    parts: readonly RecordPart[] | undefined,
    private readonly omitted: Set<RecordPart>,
  ) {
    this.batches = source.batches(partsWith(parts))[Symbol.asyncIterator]();
  }

  /** Whether the batch in hand has another record. */
  get isReady(): boolean {
    return this.cursor.index + 1 < this.cursor.count;
  }

  /** Waits for another record. False at the end. */
  async fill(): Promise<boolean> {
    while (!this.isReady) {
      const next = await this.batches.next();
      if (next.done) return false;
      this.cursor = cursorOver(next.value);
      next.value.omitted?.forEach((part) => this.omitted.add(part));
    }
    return true;
  }

  /** Copies the next record. */
  copyTo(builder: BatchBuilder): void {
    this.cursor.next();
    builder.add(this.cursor);
  }

  async close(): Promise<void> {
    await this.batches.return?.();
  }
}

/** The error for the last record of a builder, once the pairs before it are known to be sound. */
function withoutMate(builder: BatchBuilder, before: number, where: string): SeqError {
  const records = builder.take().items();
  checkMates({ items: () => records.slice(0, -1) }, before);
  const count = plural(before + (records.length - 1) / 2, 'whole pair');
  return new SeqError('missing-data', `expected this read's mate, but ${where} ends after ${count}`, {
    record: records.at(-1)!.id,
  });
}

async function* pairsFrom(first: Lane, second: Lane): AsyncGenerator<RecordBatch> {
  const builder = new BatchBuilder();
  let count = 0;
  while (await first.fill()) {
    do {
      first.copyTo(builder);
      if (!second.isReady && !(await second.fill()))
        throw withoutMate(builder, count, first === second ? 'the input' : 'the second input');
      second.copyTo(builder);
    } while (first.isReady && !builder.isFull);
    const size = builder.count / 2;
    const batch = builder.take();
    checkMates(batch, count);
    count += size;
    yield batch;
  }
  if (!(await second.fill())) return;
  second.copyTo(builder);
  throw withoutMate(builder, count, 'the first input');
}

/**
 * Pairs the reads of two sources, or the neighbours in one that is interleaved. Each read is followed by its mate, and later stages
 * keep or drop the two together. Mates must have the same id, apart from a last `/1` and `/2`, `.1` and `.2`, or `_1` and `_2`.
 */
export function pairReads(first: BatchSource<SeqRecord>, second?: BatchSource<SeqRecord>): BatchSource<SeqRecord> {
  return {
    async *batches(parts) {
      const omitted = new Set<RecordPart>();
      const lanes = (second ? [first, second] : [first]).map((source) => new Lane(source, parts, omitted));
      try {
        // Only a source that has been started can be closed.
        await Promise.all(lanes.map((lane) => lane.fill()));
        for await (const batch of pairsFrom(lanes[0]!, lanes.at(-1)!)) yield { ...batch, omitted, paired: true };
      } finally {
        for (const lane of lanes) await lane.close();
      }
    },
  };
}

/**
 * Parts pairs again, a batch at a time: it gives the first reads and their mates, for two writers to take.
 * `parts` are those that the writers keep; all by default.
 */
export async function* separateMates(
  pairs: BatchSource<SeqRecord>,
  parts?: readonly RecordPart[],
): AsyncGenerator<[first: BatchSource<SeqRecord>, second: BatchSource<SeqRecord>]> {
  for await (const batch of pairs.batches(parts)) {
    const cursor = cursorOver(batch);
    if (cursor.count > 0 && !batch.paired) throw new SeqError('invalid-argument', 'expected reads that pairReads has paired');
    const side = (first: number): BatchSource<SeqRecord> => ({
      async *batches() {
        const indices: number[] = [];
        for (let index = first; index < cursor.count; index += 2) indices.push(index);
        yield { ...pick(batch, cursor, indices), paired: false };
      },
    });
    yield [side(0), side(1)];
  }
}
