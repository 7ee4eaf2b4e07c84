import { type BatchSource, geneticCode, type RecordPart, SeqError, type SeqRecord, type WarningOptions } from '@seq/core';
import { locate } from '@seq/core/toolkit';
import { fasta } from '@seq/seqio-fasta';
import type { StreamOptions } from '@seq/utils';
import { InvalidArgumentError, Option } from 'commander';
import type { AnyFormat } from '../../formats.js';
import { asRecords } from '../../input/kinds.js';
import type { Input } from '../../input/open.js';
import type { InputOptions } from '../../input/options.js';
import type { Job } from '../../job.js';
import { wholeNumber } from '../../options.js';
import type { Stage } from '../../pipeline.js';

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
  function attempt(record: SeqRecord): ReturnType<Work> {
    try {
      return work(record, watching, input);
    } catch (error) {
      if (!(error instanceof SeqError)) throw error;
      watching.onInvalid(locate(error, { record: record.id }));
      return [];
    }
  }
  return (async function* () {
    for await (const batch of asRecords(input, job).batches(parts)) {
      const items = batch.items().flatMap(attempt);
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

/** Makes a library function into a parser of a flag's value, so that a bad value is refused before any file is read. */
export const flagValue =
  <V>(parse: (text: string) => V) =>
  (text: string): V => {
    try {
      return parse(text);
    } catch (error) {
      throw error instanceof SeqError ? new InvalidArgumentError(`${error.reason} [${error.code}]`) : error;
    }
  };

/** The same, for a flag that may be repeated. */
export const flagValues =
  <V>(parse: (text: string) => V) =>
  (text: string, earlier: readonly V[] = []): V[] => [...earlier, flagValue(parse)(text)];

export const tableOption = (description: string = 'the NCBI genetic code (default: 1)'): Option =>
  new Option('--table <number>', description).argParser(flagValue((text) => geneticCode(wholeNumber(text)).id));

export const CIRCULAR_FLAG = ['--circular', 'take every record as circular'] as const;

export const withTopology = (record: SeqRecord, circular?: boolean): SeqRecord =>
  circular && !record.circular ? record.with({ circular }) : record;
