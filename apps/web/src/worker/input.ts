import { decompressors } from '@seq/compression';
import { type Alignment, type Batch, type BatchSource, read, type Reader, type SeqRecord } from '@seq/core';
import type { AnyFormat, Source } from '../protocol.js';
import { formatsFor } from './load-formats.js';
import type { WarningLog } from './problems.js';
import { reportProgress } from './progress.js';

export type Item = SeqRecord | Alignment;

export interface Input {
  readonly reader: AsyncIterable<Item> & BatchSource<Item>;
  /** Absent for an empty file. */
  readonly format?: AnyFormat;
}

/** Starts a pass through a file. `verb` names the pass in the progress bar. */
export async function openInput(source: Source, verb: string, log?: WarningLog): Promise<Input> {
  const label = `${verb} ${source.file.name}`;
  reportProgress({ label });
  const reader = read(source.file, {
    format: source.from,
    formats: await formatsFor(source),
    decompressors,
    onWarning: log?.onWarning,
    onInvalid: source.skipInvalid ? (log?.onInvalid ?? (() => {})) : undefined,
    onProgress: ({ bytes, total }) => reportProgress({ label, fraction: total && bytes / total }),
  }) as Reader<Item>;
  const format = await reader.detect();
  return { reader: source.fasta ? await withSequences(reader, source.fasta, log) : reader, format };
}

async function withSequences(annotation: Reader<Item>, file: File, log?: WarningLog): Promise<Input['reader']> {
  const { attachSequences } = await import('@seq/seqio-gff');
  const sequences = (await openInput({ file }, 'Reading', log)).reader as AsyncIterable<SeqRecord>;
  const records = attachSequences(annotation as AsyncIterable<SeqRecord>, sequences, {
    onWarning: log?.onWarning,
    source: file.name,
  });
  return {
    [Symbol.asyncIterator]: () => records,
    async *batches(): AsyncGenerator<Batch<Item>> {
      for await (const record of records) yield { items: () => [record] };
    },
  };
}
