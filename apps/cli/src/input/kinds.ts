import { Alignment, type BatchSource, SeqError, type SeqRecord } from '@seq/core';
import { locate, report } from '@seq/core/toolkit';
import { itemsOf } from '../batches.js';
import type { AnyFormat } from '../formats.js';
import { type Job, once } from '../job.js';
import type { Input } from './open.js';

/** How items change kind. */
export interface KindOptions {
  /** The input's path, for messages. */
  readonly path?: string;
  readonly strict?: boolean;
  readonly skipInvalid?: boolean;
  /** Rows lose their gaps as they become records. */
  readonly ungap?: boolean;
  /** Rows keep digits and frameshift marks as they become records, which only FASTA can then write. */
  readonly verbatim?: boolean;
}

const sourceOf = ({ path }: KindOptions): string | undefined => (path === '-' ? undefined : path);

/** Runs one step on an item. An error names the file, and --skip-invalid goes past it. */
export function attempt<T>(job: Job, options: KindOptions, step: () => T | readonly T[], record?: string): T | readonly T[] {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof SeqError)) throw error;
    const located = locate(error, { source: sourceOf(options), record });
    if (!options.skipInvalid) throw located;
    job.onInvalid(located);
    return [];
  }
}

function warner(job: Job, options: KindOptions): (warning: SeqError) => void {
  return (warning) =>
    report(locate(warning, { source: sourceOf(options) }), { onWarning: job.onWarning, strict: options.strict });
}

function rowsAsRecords(source: BatchSource<Alignment>, job: Job, options: KindOptions): BatchSource<SeqRecord> {
  return {
    async *batches() {
      const onWarning = once(warner(job, options));
      for await (const batch of source.batches()) {
        const records = batch
          .items()
          .flatMap((alignment) =>
            attempt(job, options, () => alignment.toRecords({ ungap: options.ungap, verbatim: options.verbatim, onWarning })),
          );
        yield { items: () => records };
      }
    },
  };
}

function recordsAsAlignment(source: BatchSource<SeqRecord>, job: Job, options: KindOptions): BatchSource<Alignment> {
  const onWarning = warner(job, options);
  function align(records: readonly SeqRecord[]): Alignment {
    const { length } = records[0]!;
    const odd = records.find((record) => record.length !== length);
    if (odd) {
      const advice = 'align them first, or pad a FASTA file with --from fasta-aligned';
      const reason = `the records are no alignment: the first has length ${length} and this one ${odd.length}; ${advice}`;
      throw new SeqError('length-mismatch', reason, { record: odd.id });
    }
    return Alignment.fromRecords(records, { onWarning });
  }
  return {
    async *batches() {
      const records: SeqRecord[] = [];
      for await (const record of itemsOf(source)) {
        // The first record of another length settles it, however large the file.
        if (records.push(record) > 1 && record.length !== records[0]!.length) break;
      }
      if (records.length > 0) yield { items: () => [attempt(job, options, () => align(records))].flat() };
    },
  };
}

/** One input's items, which are of kind `from`, as kind `to`: each row becomes a record, or all records one alignment. */
export function asKind(
  source: BatchSource<unknown>,
  from: AnyFormat['kind'],
  to: AnyFormat['kind'],
  job: Job,
  options: KindOptions = {},
): BatchSource<unknown> {
  if (from === to) return source;
  return to === 'sequence'
    ? rowsAsRecords(source as BatchSource<Alignment>, job, options)
    : recordsAsAlignment(source as BatchSource<SeqRecord>, job, options);
}

/** An input's items as records. The rows of an alignment each become one. */
export function asRecords(input: Input, job: Job, options?: KindOptions): BatchSource<SeqRecord> {
  return asKind(input, input.format?.kind ?? 'sequence', 'sequence', job, {
    ...options,
    path: input.path,
  }) as BatchSource<SeqRecord>;
}

/** An input's items as alignments. Records of equal length together become one. */
export function asAlignments(input: Input, job: Job, options?: KindOptions): BatchSource<Alignment> {
  return asKind(input, input.format?.kind ?? 'sequence', 'alignment', job, {
    ...options,
    path: input.path,
  }) as BatchSource<Alignment>;
}
