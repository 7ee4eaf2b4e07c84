import { SeqError } from '@seq/core';

/** A file that can be read at any place. */
export interface Ranges {
  readonly name?: string;
  /** The bytes from `start` up to `end`, counted from 0. There are fewer where the file ends first. */
  read(start: number, end: number): Promise<Uint8Array>;
  close?(): void;
}

export function blobRanges(blob: Blob): Ranges {
  const { name } = blob as Partial<File>;
  const fail = (cause: unknown): Promise<never> =>
    Promise.reject(new SeqError('io', `cannot read: ${String(cause)}`, { source: name, cause }));
  return { name, read: async (start, end) => new Uint8Array(await blob.slice(start, end).arrayBuffer().catch(fail)) };
}

/** The error for an index that does not describe its file. */
export const staleIndex = (why: string, source: string | undefined, record?: string): SeqError =>
  new SeqError('stale-index', `the index does not fit this file: ${why}; make the index again`, { source, record });
