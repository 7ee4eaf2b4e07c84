import { SeqError } from '@seq/core';
import { checkSuffix } from '@seq/core/node';
import { formatsForPath, formatsNamed } from '@seq/core/toolkit';
import type { AnyFormat } from '../formats.js';
import type { Job } from '../job.js';
import type { OutputOptions } from './options.js';

/** The formats that `--to` or the suffix of `-o` asks for. It is checked before any input is read. */
export function requestedFormats({ formats }: Job, { to, output = '' }: OutputOptions): AnyFormat[] {
  if (to !== undefined) return formatsNamed(to, formats);
  // A plugin that lists no suffix still has its name for one.
  if (!formats.some(({ name, suffixes }) => suffixes.length === 0 && output.endsWith(`.${name}`))) checkSuffix(output, formats);
  // Any text file may end in .txt; it is no request to drop all but the residues.
  return /\.txt(\.b?gz)?$/i.test(output) ? [] : formatsForPath(output, formats);
}

/** The format to write items of `kind` in: one that was requested, or else `fallback`. */
export function chooseFormat(requested: readonly AnyFormat[], kind: AnyFormat['kind'], fallback: AnyFormat): AnyFormat {
  const open = requested.length > 0 ? requested : [fallback];
  const writable = open.filter((format) => format.createWriter);
  const format = writable.find((one) => one === fallback) ?? writable.find((one) => one.kind === kind) ?? writable[0];
  if (!format) throw new SeqError('unsupported', `${open[0]!.name} can be read but not written; choose another format with --to`);
  return format;
}
