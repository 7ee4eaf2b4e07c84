import { type BatchSource, SeqError, type SeqRecord } from '@seq/core';
import { seededRandom } from '../random.js';
import { checkCount } from '../record.js';
import { BatchBuilder, type RecordBatch, retain, unitOf } from './batches.js';
import { cursorOver } from '../cursor.js';
import { choosing, partsWith, type Records } from './step.js';

/** Options for `sampleRecords`. Give either `count` or `share`. A pair of reads counts as one. */
export interface SampleOptions {
  /** Exactly this many records, or all if there are fewer. Up to twice as many are held in memory. */
  readonly count?: number;
  /** The chance, from 0 to 1, with which each record is kept. */
  readonly share?: number;
  /** 1 by default. The same seed picks the same positions in any input with as many records. */
  readonly seed?: number;
}

/** The first `count` records, or pairs. It stops reading once it has them. */
export function headRecords(source: BatchSource<SeqRecord>, count: number): BatchSource<SeqRecord> {
  checkCount('the count', count);
  return choosing(source, () => {
    let left = count;
    return { isByTitle: true, keeps: () => left-- > 0, isDone: () => left <= 0 };
  });
}

/** Records that may yet be in the sample, with the ticket that each record or pair drew. */
interface Candidates {
  readonly batch: RecordBatch;
  readonly tickets: readonly number[];
}

function candidatesBelow(limit: number, { batch, tickets }: Candidates, builder: BatchBuilder): Candidates[] {
  const size = unitOf(batch);
  const indices: number[] = [];
  for (let index = 0; index < tickets.length * size; index++) if (tickets[Math.floor(index / size)]! < limit) indices.push(index);
  if (indices.length === 0) return [];
  return [{ batch: retain(batch, cursorOver(batch), builder, indices), tickets: tickets.filter((ticket) => ticket < limit) }];
}

/** Each record draws a ticket, and the lowest win. Those that can no longer win are dropped from time to time. */
function sampleByCount(source: Records, count: number, seed: number): Records {
  return {
    async *batches(parts) {
      // No two of its first 2 ** 32 numbers are equal.
      const random = seededRandom(seed);
      const builder = new BatchBuilder();
      let held: Candidates[] = [];
      let heldCount = 0;
      let limit = 1;
      function dropLosers(): void {
        limit = Float64Array.from(held.flatMap(({ tickets }) => tickets)).sort()[count] ?? limit;
        held = held.flatMap((candidates) => candidatesBelow(limit, candidates, builder));
        heldCount = count;
      }
      for await (const given of source.batches(partsWith(parts))) {
        const records = given.packed ? undefined : given.items();
        const batch = records ? { ...given, items: () => records } : given;
        const tickets: number[] = [];
        for (let left = cursorOver(batch).count; left > 0; left -= unitOf(batch)) tickets.push(random());
        for (const candidates of candidatesBelow(limit, { batch, tickets }, builder)) {
          held.push(candidates);
          heldCount += candidates.tickets.length;
        }
        if (heldCount > 2 * count) dropLosers();
      }
      if (heldCount > count) dropLosers();
      for (const { batch } of held) yield batch;
    },
  };
}

/** A random choice of records, in their order. */
export function sampleRecords(source: BatchSource<SeqRecord>, { count, share, seed = 1 }: SampleOptions): BatchSource<SeqRecord> {
  checkCount('the seed', seed);
  if ((count === undefined) === (share === undefined))
    throw new SeqError('invalid-argument', 'expected either a count or a share to sample');
  if (share === undefined) {
    checkCount('the count', count!);
    return sampleByCount(source, count!, seed);
  }
  if (!(share >= 0 && share <= 1)) throw new SeqError('invalid-argument', `expected a share from 0 to 1, found ${share}`);
  return choosing(source, () => {
    const random = seededRandom(seed);
    return { isByTitle: true, keeps: () => random() < share };
  });
}
