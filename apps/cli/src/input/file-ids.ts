import { basename } from 'node:path';
import { type BatchSource, SeqError, type SeqRecord } from '@seq/core';
import type { AnyFormat } from '../formats.js';
import { isAccessionInput } from './ncbi.js';
import { nameParts } from './path-name.js';

/** Gives a file's record the file's name as its id. Any further records get `_2`, `_3` and so on after it. */
export function namedAfterFile(source: BatchSource<unknown>, path: string, format?: AnyFormat): BatchSource<SeqRecord> {
  if (path === '-' || isAccessionInput(path) || format?.kind === 'alignment')
    throw new SeqError('invalid-argument', '--id-from-file needs a file of sequences or traces', { source: path });
  // An id ends at the first space in most formats.
  const name = nameParts(basename(path), format).stem.replace(/\s+/g, '_');
  return {
    async *batches(parts) {
      let count = 0;
      for await (const batch of (source as BatchSource<SeqRecord>).batches(parts)) {
        const items = batch.items().map((record) => record.with({ id: ++count === 1 ? name : `${name}_${count}` }));
        yield { items: () => items, omitted: batch.omitted };
      }
    },
  };
}
