// The two shapes of stage: one keeps or drops records, and the other changes them.
import { type BatchSource, type PackedRecords, type RecordPart, SeqError, type SeqRecord, type WarningOptions } from '@seq/core';
import { isContinuation, isUnfinished, pick, type RecordBatch, unitOf } from './batches.js';
import { type Cursor, cursorOver } from '../cursor.js';

/** Options for working on a whole stream of records. */
export interface StreamOptions extends WarningOptions {
  /** Skips a record that cannot be worked on, and passes its error here. Without it, the error is thrown. */
  readonly onInvalid?: (error: SeqError) => void;
}

export type Records = BatchSource<SeqRecord>;

/** The parts to ask of a source. Residues are always among them, since only then do records come as bytes. */
export const partsWith = (
  wanted: readonly RecordPart[] | undefined,
  needs: readonly RecordPart[] = [],
): RecordPart[] | undefined => wanted && [...wanted, 'residues', ...needs];

function skip(error: unknown, { onInvalid }: StreamOptions): void {
  if (!onInvalid || !(error instanceof SeqError)) throw error;
  onInvalid(error);
}

export interface Choice {
  /** The parts that `keeps` looks at, besides residues. */
  readonly needs?: readonly RecordPart[];
  /** Whether `keeps` needs only a title, and so can judge a long record by its first piece. */
  readonly isByTitle: boolean;
  /** Judges the `size` records, one or a pair, that start where the cursor is. It may move the cursor on. */
  keeps(cursor: Cursor, size: number): boolean;
  /** Whether nothing more would be kept, so that reading can stop. */
  isDone?(): boolean;
}

function chosenIndices(cursor: Cursor, size: number, choice: Choice, options: StreamOptions): number[] {
  const indices: number[] = [];
  for (let first = 0; cursor.moveTo(first); first += size) {
    try {
      if (choice.keeps(cursor, size)) for (let index = first; index < first + size; index++) indices.push(index);
    } catch (error) {
      skip(error, options);
    }
  }
  return indices;
}

/** A stage that keeps some records, in their order. `begin` is called for each pass through the source. */
export function choosing(source: Records, begin: () => Choice, options: StreamOptions = {}): Records {
  return {
    async *batches(parts, { inPieces } = {}) {
      const choice = begin();
      let indices: number[] = [];
      for await (const batch of source.batches(partsWith(parts, choice.needs), { inPieces: inPieces && choice.isByTitle })) {
        const cursor = cursorOver(batch);
        if (!isContinuation(batch)) indices = chosenIndices(cursor, unitOf(batch), choice, options);
        if (indices.length > 0) yield pick(batch, cursor, indices);
        if (choice.isDone?.() && !(isUnfinished(batch) && indices.length > 0)) return;
      }
    },
  };
}

/** Changes records that are still bytes, exactly as the plain step would. It gives nothing to leave them to that step. */
export type PackedEdit = (packed: PackedRecords) => PackedRecords | undefined;

export interface Step {
  /** The parts that it looks at, besides residues. */
  readonly needs?: readonly RecordPart[];
  /** Whether the results are new sequences, to which the other parts and the pairing of a record do not pass. */
  readonly isDerived?: boolean;
  plain(record: SeqRecord): SeqRecord | SeqRecord[];
  /** Its result is good until its next call. */
  readonly fast?: PackedEdit;
  /** Whether `fast` takes a long record in pieces. */
  readonly takesPieces?: boolean;
}

function plainly(batch: RecordBatch, step: Step, options: StreamOptions): SeqRecord[] {
  const size = unitOf(batch);
  return batch.items().flatMap((_, first, records) => {
    try {
      return first % size > 0 ? [] : records.slice(first, first + size).flatMap((record) => step.plain(record));
    } catch (error) {
      skip(error, options);
      return [];
    }
  });
}

/** A stage that changes each record. `begin` is called for each pass through the source. */
export function changing(source: Records, begin: () => Step, options: StreamOptions = {}): Records {
  return {
    async *batches(parts, { inPieces } = {}) {
      const step = begin();
      const asked = step.isDerived ? ['residues' as const] : partsWith(parts, step.needs);
      for await (const batch of source.batches(asked, { inPieces: inPieces && step.takesPieces })) {
        const packed = batch.packed && step.fast?.(batch.packed);
        // The plain step has refused this record at its first piece.
        if (!packed && isContinuation(batch)) continue;
        const { omitted, paired } = step.isDerived ? ({} as RecordBatch) : batch;
        yield { items: () => plainly(batch, step, options), packed, omitted, paired };
      }
    },
  };
}
