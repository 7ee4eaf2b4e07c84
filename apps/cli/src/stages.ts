import type { BatchSource, RecordPart, SeqError, SeqRecord, WarningOptions } from '@seq/core';
import { locate } from '@seq/core/toolkit';
import { fasta } from '@seq/seqio-fasta';
import type { StreamOptions } from '@seq/utils';
import type { AnyFormat } from './formats.js';
import { asRecords, attempt } from './input/kinds.js';
import type { Input } from './input/open.js';
import type { InputOptions } from './input/options.js';
import type { Job } from './job.js';
import type { Stage } from './pipeline.js';

/** Where the library's warnings and errors about one input go. */
export type Watchers = WarningOptions & Required<Pick<StreamOptions, 'onInvalid'>>;

/** Adds the file's name to each warning and error. An error is thrown, unless --skip-invalid. */
export function watchers(job: Job, { strict, skipInvalid }: InputOptions, { path }: Input): Watchers {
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

type Work = (record: SeqRecord, watchers: Watchers, input: Input) => SeqRecord | readonly SeqRecord[];

/** Runs `work` on each record of an input, which is asked for these parts. */
export function mapInput(
  job: Job,
  options: InputOptions,
  input: Input,
  work: Work,
  parts?: readonly RecordPart[],
): ReturnType<BatchSource<SeqRecord>['batches']> {
  const watching = watchers(job, options, input);
  const flags = { strict: options.strict, skipInvalid: options.skipInvalid, path: input.path };
  return (async function* () {
    for await (const batch of asRecords(input, job, flags).batches(parts)) {
      const items = batch.items().flatMap((record) => attempt(job, flags, () => work(record, watching, input), record.id));
      yield { items: () => items, omitted: batch.omitted };
    }
  })();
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
        for await (const { items } of mapInput(job, options, input, work)) yield { items };
      },
    }),
  };
}
