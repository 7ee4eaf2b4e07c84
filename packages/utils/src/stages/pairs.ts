import { type BatchSource, type RecordPart, SeqError, type SeqRecord } from '@seq/core';
import { grouped, quote } from '@seq/core/toolkit';
import { BatchBuilder, pick, type RecordBatch } from './batches.js';
import { type BatchCursor, cursorOver, ObjectCursor } from '../cursor.js';
import { partsWith } from './step.js';

/** Whether ids are the same, or differ only in ending with 1 and 2 after "/", "." or "_". */
function areMates(first: string, second: string): boolean {
  if (first === second) return !/\/[12]$/.test(first);
  return /^([/._])(?:1\1[2]|2\1[1])$/.test(first.slice(-2) + second.slice(-2)) && first.slice(0, -2) === second.slice(0, -2);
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

  /** Copies the next record, and gives its id. */
  moveTo(builder: BatchBuilder): string {
    this.cursor.index++;
    builder.add(this.cursor);
    return this.cursor.id;
  }

  async close(): Promise<void> {
    await this.batches.return?.();
  }
}

const withoutMate = (record: string, count: number, where: string): SeqError =>
  new SeqError('missing-data', `expected this read's mate, but ${where} ends after ${grouped(count)} whole pairs`, { record });

async function* pairsFrom(first: Lane, second: Lane): AsyncGenerator<RecordBatch> {
  const builder = new BatchBuilder();
  let count = 0;
  while (await first.fill()) {
    do {
      const id = first.moveTo(builder);
      if (!second.isReady && !(await second.fill()))
        throw withoutMate(id, count, first === second ? 'the input' : 'the second input');
      const mate = second.moveTo(builder);
      count++;
      if (areMates(id, mate)) continue;
      const reason = `the mates of pair ${grouped(count)} disagree: expected this read's mate, found ${quote(mate)}`;
      throw new SeqError('missing-data', reason, { record: id });
    } while (first.isReady && !builder.isFull);
    yield builder.take();
  }
  if (await second.fill()) throw withoutMate(second.moveTo(builder), count, 'the first input');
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
