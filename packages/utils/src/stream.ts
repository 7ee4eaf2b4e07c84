import { type BatchSource, type PackedRecords, type RecordPart, SeqError, SeqRecord, type WarningOptions } from '@seq/core';
import { type PackedEdit, reverseComplementPacked, translatePacked } from './edit/packed.js';
import { checkFrames, type Frame, type FrameOptions, translateFrames } from './translate/frames.js';

/** Options for working on a whole stream of records. */
export interface StreamOptions extends WarningOptions {
  /** Skips a record that cannot be worked on, and passes its error here. Without it, the error is thrown. */
  readonly onInvalid?: (error: SeqError) => void;
}

/** Options for `translateRecords`. */
export interface TranslateRecordsOptions extends FrameOptions, StreamOptions {
  /** Only `0F` by default. If there are several, each id has its frame added. */
  readonly frames?: readonly Frame[];
}

interface Step {
  /** The parts to ask of the source, given those that the consumer wants. */
  parts(wanted?: readonly RecordPart[]): readonly RecordPart[] | undefined;
  /** Whether the result is the same record, so that a part left out of it is a loss. */
  readonly isEdit: boolean;
  plain(record: SeqRecord): SeqRecord | SeqRecord[];
  readonly fast?: PackedEdit;
}

function through(source: BatchSource<SeqRecord>, step: Step, { onInvalid }: StreamOptions): BatchSource<SeqRecord> {
  function attempt(record: SeqRecord): SeqRecord | SeqRecord[] {
    try {
      return step.plain(record);
    } catch (error) {
      if (!onInvalid || !(error instanceof SeqError)) throw error;
      onInvalid(error);
      return [];
    }
  }
  return {
    async *batches(parts) {
      for await (const batch of source.batches(step.parts(parts))) {
        let made: { packed?: PackedRecords } | undefined;
        yield {
          items: () => batch.items().flatMap(attempt),
          get packed() {
            return (made ??= { packed: batch.packed && step.fast?.(batch.packed) }).packed;
          },
          omitted: step.isEdit ? batch.omitted : undefined,
        };
      }
    },
  };
}

/** Reverse-complements all that a reader gives, for a writer to take. FASTA and FASTQ stay as bytes, so any length will do. */
export function reverseComplementRecords(source: BatchSource<SeqRecord>, options: StreamOptions = {}): BatchSource<SeqRecord> {
  const step: Step = {
    parts: (wanted) => wanted && [...wanted, 'residues'],
    isEdit: true,
    plain: (record) => record.reverseComplement(options),
    fast: reverseComplementPacked(),
  };
  return through(source, step, options);
}

/** Translates all that a reader gives, for a writer to take. In one forward frame, FASTA and FASTQ stay as bytes. */
export function translateRecords(source: BatchSource<SeqRecord>, options: TranslateRecordsOptions = {}): BatchSource<SeqRecord> {
  const { frames = ['0F'], complete, orf } = options;
  checkFrames(frames);
  // A bad option is the caller's fault and no record's, so it is refused here.
  new SeqRecord({ residues: '' }).translate({ ...options, complete: false });
  const isSimple = frames.length === 1 && frames[0]![1] === 'F' && !complete && !orf;
  const step: Step = {
    parts: () => ['residues'],
    isEdit: false,
    plain(record) {
      const separator = record.layout?.separator;
      const layout = separator === undefined ? undefined : { separator };
      return translateFrames(record, frames, options).map((protein) => new SeqRecord({ ...protein, layout }, false));
    },
    fast: isSimple ? translatePacked({ ...options, frame: Number(frames[0]![0]) }) : undefined,
  };
  return through(source, step, options);
}
