import { decompressors } from '@seq/compression';
import { type BatchSource, type ReadOptions, SeqError, type SeqRecord } from '@seq/core';
import { readFile } from '@seq/core/node';
import { attachQualities, qual } from '@seq/seqio-fasta';
import { attachSequences } from '@seq/seqio-gff';
import { batchesOf, itemsOf } from '../batches.js';
import { type AnyFormat, formatOptions } from '../formats.js';
import type { Job } from '../job.js';
import { fastaFor, withoutFasta } from './fasta.js';
import { namedAfterFile } from './file-ids.js';
import { isAccessionInput, openAccessions } from './ncbi.js';
import type { InputOptions } from './options.js';
import { isTerminal } from '../tty.js';

/** An input whose format is known and whose items have not been read yet. */
export interface Input extends BatchSource<unknown> {
  readonly path: string;
  /** Absent for an empty file. */
  readonly format?: AnyFormat;
}

function readOptions(job: Job, options: InputOptions): ReadOptions<unknown> {
  return {
    format: options.from,
    formats: job.formats,
    decompressors,
    formatOptions: formatOptions(job.formats, options.readSet),
    alphabet: options.alphabet,
    strict: options.strict,
    limits: Object.fromEntries(Object.entries(options.limit ?? {}).map(([name, value]) => [name, Number(value)])),
    onWarning: job.onWarning,
    onInvalid: options.skipInvalid ? job.onInvalid : undefined,
    onProgress: job.onProgress,
  };
}

function withQualities(
  source: BatchSource<unknown>,
  path: string,
  { onWarning, strict }: ReadOptions<unknown>,
): BatchSource<SeqRecord> {
  return batchesOf(
    attachQualities(
      itemsOf(source as BatchSource<SeqRecord>),
      readFile(path, { format: qual, decompressors, onWarning, strict }),
    ),
  );
}

async function openSource(
  job: Job,
  path: string,
  settings: ReadOptions<unknown>,
): Promise<{ format?: AnyFormat; source: BatchSource<unknown> }> {
  if (isAccessionInput(path)) return openAccessions(job, path, settings);
  const source = readFile(path, settings);
  return { format: await source.detect(), source };
}

function withSequences(
  job: Job,
  annotation: BatchSource<unknown>,
  path: string,
  settings: ReadOptions<unknown>,
): BatchSource<SeqRecord> {
  return {
    async *batches(parts, options) {
      // --from, --read-set and --skip-invalid are about the annotation.
      const { format, source } = await openSource(job, path, {
        ...settings,
        format: undefined,
        formatOptions: undefined,
        onInvalid: undefined,
      });
      if (format && (format.kind !== 'sequence' || !format.keeps.includes('residues')))
        throw new SeqError('invalid-argument', `expected sequences for --fasta, found ${format.name}`, { source: path });
      const records = itemsOf(annotation as BatchSource<SeqRecord>, parts && [...parts, 'residues'], options?.defersFeatures);
      const sequences = itemsOf(source as BatchSource<SeqRecord>, ['residues', 'annotations']);
      yield* batchesOf(attachSequences(records, sequences, { ...settings, source: path })).batches();
    },
  };
}

/** Opens one input and detects its format. `overrides` replaces what the flags would give the reader. */
export async function openInput(
  job: Job,
  path: string,
  options: InputOptions,
  overrides: ReadOptions<unknown> = {},
): Promise<Input> {
  const settings = { ...readOptions(job, options), ...overrides };
  const { format, source: own } = await openSource(job, path, settings);
  const fasta = fastaFor(job, path, format, options.fasta);
  const attach = (annotation: BatchSource<unknown>, file: string): BatchSource<unknown> =>
    withSequences(job, annotation, file, settings);
  const spare = options.fasta && { files: options.fasta, attach };
  const whole = fasta === undefined ? withoutFasta(job, path, format, own, spare) : attach(own, fasta);
  const scored = options.qual ? withQualities(whole, options.qual, settings) : whole;
  const source = options.idFromFile ? namedAfterFile(scored, path, format) : scored;
  return { path, format, batches: (...request) => source.batches(...request) };
}

/** The paths to read: standard input when none is given, unless that would wait on the keyboard. */
export function inputPaths(files: readonly string[]): readonly string[] {
  if (files.length === 0 && isTerminal(0))
    throw new SeqError('invalid-argument', 'expected a file, or data on standard input; add --help for examples');
  return files.length > 0 ? files : ['-'];
}

/** Opens each input only when the one before is done. Empty files are passed over. */
export async function* openInputs(job: Job, files: readonly string[], options: InputOptions): AsyncGenerator<Input, undefined> {
  for (const path of inputPaths(files)) {
    const input = await openInput(job, path, options);
    if (input.format) yield input;
  }
}
