import { decompressors } from '@seq/compression';
import * as core from '@seq/core';
import type {
  Destination,
  Input,
  Items,
  ParseOptions,
  Reader,
  ReadOptions,
  Sequence,
  SeqRecord,
  SerializeOptions,
  WriteOptions,
  Writer,
} from '@seq/core';
import { formats } from './formats.js';

export { Feature, SeqError, SeqRecord, Sequence } from '@seq/core';
export { formats };

/** Reads every record of a file that is in memory, in any sequence format. For gzip and for streams, use `read`. */
export function parse<R = SeqRecord>(content: string | Uint8Array | ArrayBuffer, options?: ParseOptions<SeqRecord, R>): R[] {
  return core.parse(content, { formats, ...options });
}

/** Reads records in any sequence format from text, bytes, a Blob or a stream, compressed or not. */
export function read<R = SeqRecord>(input: Input, options?: ReadOptions<SeqRecord, R>): Reader<R> {
  return core.read(input, { formats, decompressors, ...options });
}

/** The text of a file that holds these records, in the format named. */
export function stringify(records: Sequence | Iterable<Sequence>, options: SerializeOptions<SeqRecord>): string {
  return core.stringify(records, { formats, ...options });
}

/** The bytes of a file that holds these records, in the format named. */
export function serialize(records: Sequence | Iterable<Sequence>, options: SerializeOptions<SeqRecord>): Uint8Array<ArrayBuffer> {
  return core.serialize(records, { formats, ...options });
}

/** Writes records to a web or Node stream in the format named, and closes it. */
export function write(destination: Destination, records: Items<SeqRecord>, options: WriteOptions<SeqRecord>): Promise<void> {
  return core.write(destination, records, { formats, ...options });
}

/** Starts writing records to a web or Node stream in the format named. */
export function createWriter(destination: Destination, options: WriteOptions<SeqRecord>): Writer<SeqRecord> {
  return core.createWriter(destination, { formats, ...options });
}
