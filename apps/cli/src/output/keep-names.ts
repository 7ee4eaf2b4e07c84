import { basename, join } from 'node:path';
import { SeqError } from '@seq/core';
import type { AnyFormat } from '../formats.js';
import { isAccessionInput } from '../input/ncbi.js';
import type { Input } from '../input/open.js';
import { nameParts } from '../input/path-name.js';
import { suffixOf } from './folder.js';
import type { OutputOptions } from './options.js';

/** Where an input's records go under --keep-names. Only a suffix that would no longer be true is changed. */
export function keptPath({ path, format: own }: Input, format: AnyFormat, folder: string, { gzip, to }: OutputOptions): string {
  if (path === '-' || isAccessionInput(path))
    throw new SeqError(
      'invalid-argument',
      `--keep-names needs a file's name, and ${path === '-' ? 'standard input' : path} has none`,
    );
  const { stem, suffix, compression } = nameParts(basename(path), own);
  const gzipSuffix = /^\.b?gz$/i.test(compression) ? compression : gzip ? '.gz' : '';
  const isSame = (own ? format === own : to === undefined) || format.suffixes.includes(suffix.toLowerCase());
  return join(folder, stem + (isSame ? suffix : suffixOf(format)) + gzipSuffix);
}
