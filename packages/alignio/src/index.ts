import { decompressors } from '@seq/compression';
import * as core from '@seq/core';
import type {
  Destination,
  Input,
  Items,
  ParseOptions,
  Reader,
  ReadOptions,
  Alignment,
  SerializeOptions,
  WriteOptions,
  Writer,
} from '@seq/core';
import { formats } from './formats.js';

export { AlignedSequence, Alignment, SeqError } from '@seq/core';
export { formatsBesideSequences } from './beside-sequences.js';
export { concatAlignments, type ConcatAlignmentsOptions } from './concat.js';
export { type PartitionOptions, stringifyPartitions } from './partitions.js';
export { watchNames } from './writing/watch-names.js';
export { formats };

/** Reads every alignment of a file that is in memory, in any alignment format. For gzip and for streams, use `read`. */
export function parse<R = Alignment>(content: string | Uint8Array | ArrayBuffer, options?: ParseOptions<Alignment, R>): R[] {
  return core.parse(content, { formats, ...options });
}

/** Reads alignments in any alignment format from text, bytes, a Blob or a stream, compressed or not. */
export function read<R = Alignment>(input: Input, options?: ReadOptions<Alignment, R>): Reader<R> {
  return core.read(input, { formats, decompressors, ...options });
}

/** The text of a file that holds these alignments, in the format named. */
export function stringify(alignments: Alignment | Iterable<Alignment>, options: SerializeOptions<Alignment>): string {
  return core.stringify(alignments, { formats, ...options });
}

/** The bytes of a file that holds these alignments, in the format named. */
export function serialize(
  alignments: Alignment | Iterable<Alignment>,
  options: SerializeOptions<Alignment>,
): Uint8Array<ArrayBuffer> {
  return core.serialize(alignments, { formats, ...options });
}

/** Writes alignments to a web or Node stream in the format named, and closes it. */
export function write(destination: Destination, alignments: Items<Alignment>, options: WriteOptions<Alignment>): Promise<void> {
  return core.write(destination, alignments, { formats, ...options });
}

/** Starts writing alignments to a web or Node stream in the format named. */
export function createWriter(destination: Destination, options: WriteOptions<Alignment>): Writer<Alignment> {
  return core.createWriter(destination, { formats, ...options });
}
