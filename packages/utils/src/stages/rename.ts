import { type BatchSource, SeqError, type SeqRecord } from '@seq/core';
import { joinTitle, quote, splitTitle } from '@seq/core/toolkit';
import { BatchBuilder, isContinuation, type RecordBatch, unitOf } from './batches.js';
import { type BatchCursor, cursorOver, ObjectCursor } from '../cursor.js';
import { partsWith } from './step.js';

/** What a record is called. */
export interface RecordTitle {
  readonly id: string;
  readonly description: string;
}

/** Gives a record's new id or description. `index` counts records from 0, and the two reads of a pair as one. */
export type Renamer = (title: RecordTitle, index: number) => Partial<RecordTitle>;

interface Renamed extends RecordTitle {
  /** The title as a packed record can carry it, if it reads back as this id and description. */
  readonly text?: string;
}

const PLAIN_ID = /^[!-~]+$/;
const PLAIN_DESCRIPTION = /^(?:[!-~](?:[\t -~]*[!-~])?)?$/;

function renamedAt(cursor: BatchCursor, rename: Renamer, index: number): Renamed {
  const old = cursor instanceof ObjectCursor ? cursor.record : splitTitle(cursor.title);
  const { id = old.id, description = old.description } = rename({ id: old.id, description: old.description }, index);
  if (id !== old.id && !/^[^\0- \xa0]+$/.test(id))
    throw new SeqError('invalid-argument', `expected one word as the new id, found ${quote(id)}`, { record: old.id });
  const separator = (old.layout?.separator as string | undefined) ?? ' ';
  const isPlain = PLAIN_ID.test(id) && PLAIN_DESCRIPTION.test(description) && !separator.includes('\xa0');
  return { id, description, text: !isPlain ? undefined : description ? id + separator + description : id };
}

function withTitles(batch: RecordBatch, cursor: BatchCursor, titles: readonly Renamed[], builder: BatchBuilder): RecordBatch {
  const { omitted, paired } = batch;
  const items = (): SeqRecord[] =>
    (cursor instanceof ObjectCursor ? cursor.records : batch.items()).map((record, index) =>
      record.with({ id: titles[index]!.id, description: titles[index]!.description }),
    );
  if (cursor instanceof ObjectCursor || (!cursor.packed.piece && titles.some(({ text }) => text === undefined)))
    return { items, omitted, paired };
  for (cursor.index = 0; cursor.index < cursor.count; cursor.index++) {
    const { id, description, text } = titles[cursor.index]!;
    // A piece cannot be left to the plain step, whatever its title.
    builder.add(cursor, text ?? joinTitle({ id, description }, { warn() {} }));
  }
  const packed = builder.take().packed!;
  return { items, packed: { ...packed, ascii: titles.every(({ text }) => text !== undefined) }, omitted, paired };
}

/** Gives each record the id and description that `rename` returns. All else stays, accessions and features included. */
export function renameRecords(source: BatchSource<SeqRecord>, rename: Renamer): BatchSource<SeqRecord> {
  return {
    async *batches(parts, options) {
      const builder = new BatchBuilder();
      let titles: Renamed[] = [];
      let passed = 0;
      for await (const batch of source.batches(partsWith(parts), options)) {
        const cursor = cursorOver(batch);
        if (cursor.count === 0) continue;
        if (!isContinuation(batch)) {
          const size = unitOf(batch);
          titles = [];
          for (cursor.index = 0; cursor.index < cursor.count; cursor.index++)
            titles.push(renamedAt(cursor, rename, passed + Math.floor(cursor.index / size)));
          passed += cursor.count / size;
        }
        yield withTitles(batch, cursor, titles, builder);
      }
    },
  };
}
