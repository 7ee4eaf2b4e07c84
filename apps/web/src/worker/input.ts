import { type Alignment, read, type Reader, type SeqRecord } from '@seq/core';
import type { AnyFormat, Source } from '../protocol.js';
import { formatsFor } from './load-formats.js';
import type { WarningLog } from './problems.js';
import { reportProgress } from './progress.js';

export type Item = SeqRecord | Alignment;

export interface Input {
  readonly reader: Reader<Item>;
  /** Absent for an empty file. */
  readonly format?: AnyFormat;
}

/** Starts a pass through a file. `verb` names the pass in the progress bar. */
export async function openInput(source: Source, verb: string, log?: WarningLog): Promise<Input> {
  const label = `${verb} ${source.file.name}`;
  reportProgress({ label });
  const reader = read(source.file, {
    format: source.from,
    formats: await formatsFor(source),
    onWarning: log?.onWarning,
    onInvalid: source.skipInvalid ? (log?.onInvalid ?? (() => {})) : undefined,
    onProgress: ({ bytes, total }) => reportProgress({ label, fraction: total && bytes / total }),
  }) as Reader<Item>;
  return { reader, format: await reader.detect() };
}
