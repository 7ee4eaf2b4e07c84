import { SeqError } from '@seq/core';
import { encodeText, quote } from '@seq/core/toolkit';
import { inflateOnWeb } from './bgzf.js';
import { download, type HttpOptions, httpRanges } from './http.js';
import { type IndexedFasta, openRanges } from './indexed-fasta.js';
import { type FastaIndex, indexRanges } from './indexer.js';
import { blobRanges } from './ranges.js';

export type { FastaIndex, IndexedFasta };

/** Options for `openIndexed`. For a URL, each index is by default that URL with `.fai` or `.gzi` added to its path. */
export interface IndexedOptions extends HttpOptions {
  /** The `.fai` index. A string is its text. */
  readonly fai?: Blob | URL | Uint8Array | string;
  /** The `.gzi` index, which only a BGZF file needs. */
  readonly gzi?: Blob | URL | Uint8Array;
}

function toUrl(address: URL | string): URL {
  try {
    return new URL(address, (globalThis as { location?: Location }).location?.href);
  } catch (cause) {
    const reason = `expected a Blob or a URL, found ${quote(String(address))}; for a path, use openIndexedFile from @seq/faidx/node`;
    throw new SeqError('invalid-argument', reason, { cause });
  }
}

async function indexOf(fasta: Blob | URL, kind: 'fai' | 'gzi', options: IndexedOptions): Promise<Uint8Array> {
  const given = options[kind];
  if (typeof given === 'string') return encodeText(given);
  if (given instanceof URL) return download(given, options);
  if (given) return ArrayBuffer.isView(given) ? given : blobRanges(given).read(0, given.size);
  if (!(fasta instanceof URL)) throw new SeqError('invalid-argument', `expected the option "${kind}"; makeIndex gives one`);
  const beside = new URL(fasta);
  beside.pathname += `.${kind}`;
  return download(beside, options);
}

/** Opens a plain or BGZF FASTA file through its index: a Blob, or the URL of a file on a server that sends ranges. */
export async function openIndexed(fasta: Blob | URL | string, options: IndexedOptions = {}): Promise<IndexedFasta> {
  const file = fasta instanceof Blob ? fasta : toUrl(fasta);
  const indexes = { fai: () => indexOf(file, 'fai', options), gzi: () => indexOf(file, 'gzi', options) };
  return openRanges(file instanceof URL ? httpRanges(file, options) : blobRanges(file), indexes, inflateOnWeb);
}

/** Reads a plain or BGZF FASTA file once, and gives its index as samtools makes it. It can be passed to `openIndexed` as it is. */
export function makeIndex(fasta: Blob): Promise<FastaIndex> {
  return indexRanges(blobRanges(fasta), inflateOnWeb);
}
