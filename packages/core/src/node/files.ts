import { fileURLToPath } from 'node:url';
import { checkSignal, ioError, SeqError } from '../error.js';
import { Encoder, formatToWrite } from '../io/encoder.js';
import type { ReadOptions } from '../io/read-options.js';
import { type Reader, readSources } from '../io/reader.js';
import type { Sink } from '../io/sink.js';
import { type Items, SinkWriter, writeAndClose, type Writer, type SinkOptions } from '../io/writer.js';
import { fileSink } from './file-sink.js';
import { fileSource } from './file-source.js';
import { nodeGunzip } from './gunzip.js';
import { bgzfSink, gzipSink } from './gzip-sink.js';
import { openTarget, type TargetMode } from './target.js';

/** A file's path or `file:` URL, or `-` for standard input or output. */
export type Path = string | URL;

/** Options for `writeFile` and `createFileWriter`. By default `.gz` means gzip and `.bgz` BGZF. With `flush`, the file is written in place. */
export interface WriteFileOptions<T> extends SinkOptions<T> {
  /** Add to the end of the file. */
  readonly append?: boolean;
}

const toPath = (path: Path): string => (typeof path === 'string' ? path : fileURLToPath(path));

/** Reads a file, or several in turn, each in its own format and gzipped or not. A path never starts a shell. */
export function readFile<T, R = T>(paths: Path | readonly Path[], options: ReadOptions<T, R>): Reader<R> {
  const sources = [paths].flat().map((path) => fileSource(toPath(path), options.source));
  return readSources(sources, options, nodeGunzip);
}

function openSink(path: string, mode: TargetMode, signal: AbortSignal | undefined): Sink {
  checkSignal(signal);
  try {
    const sink = fileSink(openTarget(path, mode), signal);
    return mode.compressed ? (/\.bgz$/i.test(path) ? bgzfSink : gzipSink)(sink, mode.inPlace) : sink;
  } catch (cause) {
    throw ioError(cause, 'write', path);
  }
}

const isCompressed = (path: string): boolean => /\.b?gz$/i.test(path);

/** Starts writing a file. It takes its place on `close`; until then, and after `abort`, the old file is whole. */
export function createFileWriter<T>(file: Path, options: WriteFileOptions<T>): Writer<T> {
  const path = toPath(file);
  const name = path === '-' ? undefined : path;
  const { append = false, flush = false, gzip = isCompressed(path), signal } = options;
  const format = formatToWrite(options, name);
  if (append && format.capacity !== 'stream')
    throw new SeqError('unsupported', `${format.name} files cannot be appended to`, { source: name });
  const encoder = new Encoder(format, options, name);
  const sink = openSink(path, { append, inPlace: flush, compressed: gzip, binary: format.binary }, signal);
  return new SinkWriter(encoder, sink, options, name ?? 'standard output');
}

/** Writes items to a file, whole or not at all. The file may be the one that the items are being read from. */
export async function writeFile<T>(file: Path, items: Items<NoInfer<T>>, options: WriteFileOptions<T>): Promise<void> {
  let writer: Writer<T>;
  try {
    writer = createFileWriter(file, options);
  } catch (error) {
    // A reader that has detected its format holds its file open.
    await (Object(items) as Partial<Reader<T>>).close?.();
    throw error;
  }
  await writeAndClose(writer, items);
}

/** Writes any text or bytes, such as a report or a picture, with the same care as `writeFile`. */
export async function writeBytes(
  file: Path,
  chunks: Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>,
  { signal }: { readonly signal?: AbortSignal } = {},
): Promise<void> {
  const path = toPath(file);
  const sink = openSink(path, { append: false, inPlace: false, compressed: isCompressed(path), binary: true }, signal);
  const fail = (cause: unknown): Promise<never> =>
    Promise.reject(ioError(cause, 'write', path === '-' ? 'standard output' : path));
  try {
    for await (const chunk of chunks) await sink.write(typeof chunk === 'string' ? Buffer.from(chunk) : chunk).catch(fail);
    await sink.close().catch(fail);
  } catch (error) {
    await sink.abort(error);
    throw error;
  }
}
