import { type Batch, type BatchSource, type RecordPart, SeqError, type SeqRecord, type WarningOptions } from '@seq/core';
import { locate, SpanCursor } from '@seq/core/toolkit';
import { fasta } from '@seq/seqio-fasta';
import type { StreamOptions } from '@seq/utils';
import type { AnyFormat } from './formats.js';
import { asRecords } from './input/kinds.js';
import type { Input } from './input/open.js';
import type { InputOptions } from './input/options.js';
import type { Job } from './job.js';
import type { Stage } from './pipeline.js';

/** Where the library's warnings and errors about one input go. */
export type Watchers = WarningOptions & Required<Pick<StreamOptions, 'onInvalid'>>;

/** Adds the file's name to each warning and error. An error is thrown, unless --skip-invalid. */
export function watchers(job: Job, { strict, skipInvalid }: InputOptions, { path }: Pick<Input, 'path'>): Watchers {
  const located = (error: SeqError): SeqError => locate(error, { source: path === '-' ? undefined : path });
  return {
    strict,
    onWarning: (warning) => job.onWarning(located(warning)),
    onInvalid(error) {
      if (!skipInvalid) throw located(error);
      job.onInvalid(located(error));
    },
  };
}

/** Results that it gives one at a time are written as they come. */
type Work = (record: SeqRecord, watchers: Watchers, input: Input) => SeqRecord | Iterable<SeqRecord>;

/** About how many residues a batch of results holds. Each result counts for some besides its own. */
const BATCH_SIZE = 250_000;
const RESULT_SIZE = 250;

/** Runs `work` on each record, and gives its results. An error names the record, and --skip-invalid goes on with the next. */
export function* resultsOf<T>(
  records: readonly SeqRecord[],
  { onInvalid }: Watchers,
  work: (record: SeqRecord) => Iterable<T>,
): Generator<T> {
  for (const record of records) {
    try {
      yield* work(record);
    } catch (error) {
      if (!(error instanceof SeqError)) throw error;
      onInvalid(locate(error, { record: record.id }));
    }
  }
}

/** Runs `work` on each record of an input, which is asked for these parts. */
export async function* mapInput(
  job: Job,
  options: InputOptions,
  input: Input,
  work: Work,
  ...request: Parameters<Records['batches']>
): AsyncGenerator<Batch<SeqRecord>> {
  const watching = watchers(job, options, input);
  function each(record: SeqRecord): Iterable<SeqRecord> {
    const made = work(record, watching, input);
    return Symbol.iterator in made ? made : [made];
  }
  for await (const batch of asRecords(input, job, options).batches(...request)) {
    const batchOf = (items: SeqRecord[]): Batch<SeqRecord> => ({ items: () => items, omitted: batch.omitted });
    const results: SeqRecord[] = [];
    let size = 0;
    for (const result of resultsOf(batch.items(), watching, each)) {
      results.push(result);
      if ((size += result.length + RESULT_SIZE) < BATCH_SIZE) continue;
      yield batchOf(results.splice(0));
      size = 0;
    }
    yield batchOf(results);
  }
}

/** A stage that edits each record. Only the parts that the output holds are read, and any that the edit `needs`. */
export function editing(job: Job, options: InputOptions, work: Work, needs: readonly RecordPart[] = []): Stage {
  return {
    kind: 'sequence',
    transform: (input) => ({
      batches: (parts) => mapInput(job, options, input, work, parts && [...parts, 'residues', ...needs]),
    }),
  };
}

/** A stage that makes new sequences from each record, as FASTA by default. What they leave behind is no loss. */
export function deriving(job: Job, options: InputOptions, work: Work): Stage {
  return {
    kind: 'sequence',
    defaultFormat: fasta as AnyFormat,
    transform: (input) => ({
      async *batches() {
        for await (const { items } of mapInput(job, options, input, work, undefined, { defersFeatures: true })) yield { items };
      },
    }),
  };
}

export type Records = BatchSource<SeqRecord>;

/** One of the library's stages, or several in a row. */
export type Road = (records: Records, watchers: Watchers) => Records;

/** A stage that passes each input along a road. */
export function eachInput(job: Job, options: InputOptions, road: Road): Stage {
  return { kind: 'sequence', transform: (input) => road(asRecords(input, job, options), watchers(job, options, input)) };
}

/** A stage that passes all inputs along a road as one. */
export function allInputs(job: Job, options: InputOptions, road: Road): Stage {
  let path = '-';
  return {
    kind: 'sequence',
    transform(input) {
      path = input.path;
      return asRecords(input, job, options);
    },
    overall(records) {
      const onInvalid = (error: SeqError): void => watchers(job, options, { path }).onInvalid(error);
      return road(records as Records, { strict: options.strict, onWarning: job.onWarning, onInvalid });
    },
  };
}

/** How many records have passed a point, and how many of those were empty. */
export class Counter {
  count: number = 0;
  empty: number = 0;

  /** The same records, counted as they pass. */
  watch(records: Records): Records {
    return { batches: (...request) => this.counting(records.batches(...request)) };
  }

  private async *counting(batches: AsyncIterable<Batch<SeqRecord>>): AsyncGenerator<Batch<SeqRecord>> {
    for await (const batch of batches) {
      const { packed } = batch;
      const items = packed ? [] : batch.items();
      for (const { length } of items) this.add(length);
      if (packed && (packed.piece ?? 'first') === 'first')
        for (const span = new SpanCursor(packed.spans); span.next();) this.add(span.length);
      yield packed ? batch : { ...batch, items: () => items };
    }
  }

  private add(length: number): void {
    this.count++;
    if (length === 0) this.empty++;
  }
}
