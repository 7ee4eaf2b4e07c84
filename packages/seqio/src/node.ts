import { decompressors } from '@seq/compression';
import type { Items, Reader, ReadOptions, SeqRecord, Writer } from '@seq/core';
import * as core from '@seq/core/node';
import type { Path, WriteFileOptions } from '@seq/core/node';
import { formats } from './formats.js';

/** Reads the records of a file, of several in turn, or of standard input (`-`). Format and compression are detected. */
export function readFile<R = SeqRecord>(paths: Path | readonly Path[], options?: ReadOptions<SeqRecord, R>): Reader<R> {
  return core.readFile(paths, { formats, decompressors, ...options });
}

/** Writes records to a file, whole or not at all. Its suffix tells the format and gzip, unless the options do. */
export function writeFile(path: Path, records: Items<SeqRecord>, options?: WriteFileOptions<SeqRecord>): Promise<void> {
  return core.writeFile(path, records, { formats, ...options });
}

/** Starts writing records to a file, which takes its place on `close`. */
export function createFileWriter(path: Path, options?: WriteFileOptions<SeqRecord>): Writer<SeqRecord> {
  return core.createFileWriter(path, { formats, ...options });
}
