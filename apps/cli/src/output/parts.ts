import { mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Batch, type BatchSource, SeqError } from '@seq/core';
import { SPAN_SIZE, unpackRecords } from '@seq/core/toolkit';
import type { Job } from '../job.js';
import { makeFolder } from './folder.js';

/** How many items a batch holds, without building them if that can be helped. */
export const sizeOf = (batch: Batch<unknown>): number =>
  batch.packed ? batch.packed.spans.length / SPAN_SIZE : batch.items().length;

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
      count -= this.dealt - start;
      yield portionOf(this.batch!, start, this.dealt);
    }
  }
}

/** Lets `fill` write files in a folder of their own, and moves them into `folder` only if all went well. Returns their names. */
export async function allOrNothing(job: Job, folder: string, fill: (staging: string) => Promise<void>): Promise<string[]> {
  makeFolder(folder);
  job.guardFiles();
  let staging: string | undefined;
  const discard = (): void => void (staging && rmSync(staging, { recursive: true, force: true }));
  job.signal.addEventListener('abort', discard);
  try {
    await fill((staging = mkdtempSync(join(folder, '.split-'))));
    const names = readdirSync(staging);
    for (const name of names) renameSync(join(staging, name), join(folder, name));
    return names;
  } catch (cause) {
    const { syscall, code } = cause as NodeJS.ErrnoException;
    throw syscall ? new SeqError('io', `cannot write in the folder (${code})`, { source: folder, cause }) : cause;
  } finally {
    discard();
  }
}
