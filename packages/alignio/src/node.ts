import { decompressors } from '@seq/compression';
import type { Items, Reader, ReadOptions, Alignment, Writer } from '@seq/core';
import * as core from '@seq/core/node';
import type { Path, WriteFileOptions } from '@seq/core/node';
import { formats } from './formats.js';

/** Reads the alignments of a file, of several in turn, or of standard input (`-`). Format and compression are detected. */
export function readFile<R = Alignment>(paths: Path | readonly Path[], options?: ReadOptions<Alignment, R>): Reader<R> {
  return core.readFile(paths, { formats, decompressors, ...options });
}

/** Writes alignments to a file, whole or not at all. Its suffix tells the format and gzip, unless the options do. */
export function writeFile(path: Path, alignments: Items<Alignment>, options?: WriteFileOptions<Alignment>): Promise<void> {
  return core.writeFile(path, alignments, { formats, ...options });
}

/** Starts writing alignments to a file, which takes its place on `close`. */
export function createFileWriter(path: Path, options?: WriteFileOptions<Alignment>): Writer<Alignment> {
  return core.createFileWriter(path, { formats, ...options });
}
