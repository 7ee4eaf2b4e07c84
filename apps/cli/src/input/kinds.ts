import type { BatchSource, SeqRecord } from '@seq/core';
import type { AnyFormat } from '../formats.js';
import type { Job } from '../job.js';
import type { Input } from './open.js';

export const alignmentFormats: readonly AnyFormat[] = [];

/** An input's items as records. The rows of an alignment each become one. */
export function asRecords(input: Input, job: Job): BatchSource<SeqRecord> {
  void job;
  return input as BatchSource<SeqRecord>;
}

/** One input's items, which are of kind `from`, as the kind that the output format holds. */
export function asKind(
  source: BatchSource<unknown>,
  from: AnyFormat['kind'],
  to: AnyFormat['kind'],
  job: Job,
): BatchSource<unknown> {
  void [from, to, job];
  return source;
}
