import { statSync } from 'node:fs';
import { checkSignal, ioError, SeqError } from '../error.js';
import { checkChoice } from '../format/choose.js';
import type { Format } from '../format/format.js';
import { checkSuffix } from '../format/suffix.js';
import { Encoder, formatToWrite } from '../io/encoder.js';
import type { ReadOptions } from '../io/read-options.js';
import { type Reader, SourceReader } from '../io/reader.js';
import type { Sink } from '../io/sink.js';
import { type Items, SinkWriter, writeAndClose, type Writer, type SinkOptions } from '../io/writer.js';
import { appendingSink, packingToAppend } from './append.js';
import type { FileGroup } from './file-group.js';
import { fileSink } from './file-sink.js';
import { fileSource } from './file-source.js';
import { nodeGunzip } from './gunzip.js';
import { gzipSink, type Packing, resolveLevel } from './gzip-sink.js';
import { checkMemory } from './memory.js';
import { openTarget } from './open-target.js';
import { type Path, toPath } from './path.js';
import { isDescriptor } from './safety.js';

/**
 * Options for `writeFile` and `createFileWriter`. By default `.gz` means gzip and `.bgz` BGZF.
 * With `flush`, the file is written in place, unless it is also being read.
 */
export interface WriteFileOptions<T> extends SinkOptions<T> {
  /** Add to the end of the file, which must be in the same format. */
  readonly append?: boolean;
  /** From 1, the fastest, to 9, the smallest; 0 stores the data as it is. The default is 4. */
  readonly gzipLevel?: number;
  /** Leave the finished file to this group, which puts it in its place together with others. */
  readonly group?: FileGroup;
}

/** Reads a file, or several in turn, each in its own format and compressed or not. A path never starts a shell. */
export function readFile<T, R = T>(paths: Path | readonly Path[], options: ReadOptions<T, R>): Reader<R> {
  checkChoice(options);
  const sources = [paths].flat().map((path) => fileSource(toPath(path), options.source));
  return new SourceReader(sources, options, { gunzip: nodeGunzip, checkMemory });
}

function packingFor(path: string, gzip: boolean = /\.b?gz$/i.test(path)): Packing {
  return !gzip ? 'plain' : /\.bgz$/i.test(path) ? 'bgzf' : 'gzip';
}

/** `format` is that of the records, if records are what is written. */
function openSink(path: string, options: WriteFileOptions<unknown>, format?: Format<unknown>): Sink {
  const { append, flush = false, formats = [], group, signal } = options;
  checkSignal(signal);
  const level = resolveLevel(options.gzipLevel);
  try {
    const isExtended = append && !isDescriptor(path) && Boolean(statSync(path, { throwIfNoEntry: false })?.size);
    const wanted = packingFor(path, options.gzip);
    const packing = isExtended ? packingToAppend(path, wanted) : wanted;
    const target = openTarget(path, { append, inPlace: flush, inputs: group?.inputs }, group?.onTemporary);
    const file = fileSink(target, () => (group ? group.hold(path, target) : target.commit(false)), signal);
    const sink = packing === 'plain' ? file : gzipSink(file, packing, level, flush);
    return isExtended && format ? appendingSink(sink, { path, format, formats, packing }) : sink;
  } catch (cause) {
    throw ioError(cause, 'write', path);
  }
}

/** Starts writing a file. It takes its place on `close`; until then, and after `abort`, the old file is whole. */
export function createFileWriter<T>(file: Path, options: WriteFileOptions<T>): Writer<T> {
  const path = toPath(file);
  const name = path === '-' ? undefined : path;
  checkChoice(options);
  if (!options.format && options.formats?.length) checkSuffix(path, options.formats);
  const format = formatToWrite(options, name);
  if (options.append && format.capacity !== 'stream')
    throw new SeqError('unsupported', `${format.name} files cannot be appended to`, { source: name });
  const encoder = new Encoder(format, options, name);
  const sink = openSink(path, options as WriteFileOptions<unknown>, format as Format<unknown>);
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
  { signal, group }: { readonly signal?: AbortSignal; readonly group?: FileGroup } = {},
): Promise<void> {
  const path = toPath(file);
  const sink = openSink(path, { signal, group });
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
