import { type BatchSource, type RecordPart, SeqError, type SeqRecord } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { BatchBuilder, retain, unitOf } from './batches.js';
import { type BatchCursor, type Cursor, cursorOver } from '../cursor.js';
import { partsWith } from './step.js';

/** Options for `sortRecords`. */
export interface SortOptions {
  /** `id` (the default) goes character by character, and `natural` compares the numbers in ids by value, so that chr2 precedes chr10. */
  readonly by?: 'id' | 'natural' | 'length';
  /** The highest first. Equal records stay in their order either way. */
  readonly reverse?: boolean;
}

/** Each number is led by a digit, which keeps its place among other characters, and then by its own length. */
const naturalKey = (id: string): string =>
  id.replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);

const KEYS: Record<Required<SortOptions>['by'], (cursor: Cursor) => string | number> = {
  id: ({ id }) => id,
  natural: ({ id }) => naturalKey(id),
  length: ({ length }) => length,
};

/** A record, or a pair, that is being held. */
interface Entry {
  readonly key: string | number;
  readonly cursor: BatchCursor;
  readonly index: number;
}

/** Sorts records, and pairs by their first read. It holds all of them in memory. */
export function sortRecords(
  source: BatchSource<SeqRecord>,
  { by = 'id', reverse = false }: SortOptions = {},
): BatchSource<SeqRecord> {
  if (!Object.hasOwn(KEYS, by))
    throw new SeqError('invalid-argument', `expected to sort by id, natural or length, found ${quote(String(by))}`);
  const sign = reverse ? -1 : 1;
  return {
    async *batches(parts) {
      const builder = new BatchBuilder();
      const entries: Entry[] = [];
      const omitted = new Set<RecordPart>();
      let size = 1;
      for await (const batch of source.batches(partsWith(parts))) {
        const cursor = cursorOver(retain(batch, cursorOver(batch), builder));
        size = unitOf(batch);
        for (let index = 0; cursor.moveTo(index); index += size) entries.push({ key: KEYS[by](cursor), cursor, index });
        batch.omitted?.forEach((part) => omitted.add(part));
      }
      entries.sort((a, b) => (a.key < b.key ? -sign : a.key === b.key ? 0 : sign));
      for (const { cursor, index } of entries) {
        for (let at = index; at < index + size && cursor.moveTo(at); at++) builder.add(cursor);
        if (builder.isFull) yield { ...builder.take(), omitted, paired: size === 2 };
      }
      yield { ...builder.take(), omitted, paired: size === 2 };
    },
  };
}
