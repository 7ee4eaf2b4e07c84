import { type BatchSource, SeqError } from '@seq/core';
import { type FileGroup, writeBytes, writeFile, type WriteFileOptions } from '@seq/core/node';
import { itemsOf } from '../batches.js';
import { type AnyFormat, formatOptions } from '../formats.js';
import { type Job, once } from '../job.js';
import { pathsIn, suffixOf } from './folder.js';
import type { OutputOptions } from './options.js';
import { isTerminal } from '../tty.js';

function prepare(job: Job, path: string): void {
  job.progress.isPrinting = path === '-';
  if (job.progress.isPrinting) job.progress.clear();
}

async function writeEach(
  job: Job,
  source: BatchSource<unknown>,
  folder: string,
  options: WriteFileOptions<unknown> & { format: AnyFormat },
): Promise<void> {
  const { format, gzip, onInvalid } = options;
  const pathFor = pathsIn(folder, suffixOf(format, gzip));
  const onWarning = once(job.onWarning);
  for await (const item of itemsOf(source)) {
    const { id } = item as { id?: string };
    const path = pathFor(id ?? '');
    const write = (group: FileGroup): Promise<void> =>
      writeFile(path, [item], { ...options, group, onWarning, onInvalid: undefined });
    if (job.outputs.group.isInput(path)) job.note(`warning: ${path} is an input, and will be replaced once all are read`);
    await job.outputs.writeAlone(path, write).catch((error: unknown) => {
      if (!onInvalid || !(error instanceof SeqError) || error.code === 'io') throw error;
      onInvalid(error);
    });
  }
}

/** Writes items to where the flags say. */
export async function writeItems(
  job: Job,
  source: BatchSource<unknown>,
  format: AnyFormat,
  options: OutputOptions,
  onWarning: (warning: SeqError) => void = job.onWarning,
): Promise<void> {
  const { output = '-', outDir, gzip, gzipLevel, append, flush, strict } = options;
  if (!outDir && output === '-' && (format.binary || gzip) && isTerminal(1)) {
    throw new SeqError(
      'invalid-argument',
      `${gzip ? 'gzip' : format.name} is binary and would garble the terminal; use -o or a pipe`,
    );
  }
  const settings = {
    format,
    formats: job.formats,
    formatOptions: formatOptions([format], options.set),
    gzip,
    gzipLevel,
    append,
    flush,
    strict,
  };
  const watchers = { signal: job.signal, onWarning, onInvalid: options.skipInvalid ? job.onInvalid : undefined };
  prepare(job, outDir ?? output);
  await (outDir
    ? writeEach(job, source, outDir, { ...settings, ...watchers })
    : writeFile(output, source, { ...settings, ...watchers, group: job.outputs.groupFor(output) }));
}

/** Writes a report, table or picture to a file, or to standard output. */
export async function writeText(
  job: Job,
  text: string | Iterable<string> | AsyncIterable<string>,
  path: string = '-',
): Promise<void> {
  job.outputs.checkReport(path);
  prepare(job, path);
  await writeBytes(path, typeof text === 'string' ? [text] : text, { signal: job.signal, group: job.outputs.groupFor(path) });
}

/** The kind of report that a file's suffix calls for. */
export function reportFormatOf(path: string = ''): 'text' | 'json' | 'tsv' | 'html' {
  const suffix = /\.(json|tsv|html?)(\.gz)?$/i.exec(path)?.[1]?.toLowerCase();
  return suffix === 'json' || suffix === 'tsv' ? suffix : suffix ? 'html' : 'text';
}
