import { type OptionValues, write } from '@seq/core';
import type { Source, Warnings } from '../protocol.js';
import { openInput } from './input.js';
import { asKind } from './kinds.js';
import { loadAllFormats } from './load-formats.js';
import { WarningLog } from './problems.js';

export interface Target {
  readonly name: string;
  readonly kind: 'sequence' | 'alignment';
  readonly formatOptions: OptionValues;
  readonly gzip: boolean;
}

export interface Conversion {
  readonly blob: Blob;
  /** Those of writing. The page has already shown those of reading. */
  readonly warnings: Warnings;
}

/** Streams a file into another format. The output goes into Blobs, which a browser can keep on disk. */
export async function convert(source: Source, { name, kind, formatOptions, gzip }: Target): Promise<Conversion> {
  const format = (await loadAllFormats()).find((one) => one.name === name && one.kind === kind);
  const log = new WarningLog();
  const parts: Blob[] = [];
  const sink = new WritableStream<Uint8Array<ArrayBuffer>>({ write: (bytes) => void parts.push(new Blob([bytes])) });
  const items = asKind(await openInput(source, 'Converting'), kind, log);
  const onInvalid = source.skipInvalid ? log.onInvalid : undefined;
  await write(sink, items, { format, formatOptions, gzip, onWarning: log.onWarning, onInvalid });
  const blob = new Blob(parts, { type: 'application/octet-stream' });
  // A browser that has run out of room for Blobs says so only when one is read.
  await blob.slice(-1).arrayBuffer();
  return { blob, warnings: log.result() };
}
