import { type BatchSource, SeqError, type SeqRecord } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Cursor, Run } from '../cursor.js';
import { Fingerprints } from './fingerprints.js';
import { choosing, type StreamOptions } from './step.js';

/** Options for `dedupeRecords`. */
export interface DedupeOptions extends StreamOptions {
  /** What makes two records the same: their id (the default), or their residues in either case. */
  readonly by?: 'id' | 'sequence';
}

/** Records without names, as in a raw file, must not all count as one. */
function idOf(cursor: Cursor): Run {
  const id = cursor.idBytes();
  if (id.end > id.start) return id;
  throw new SeqError('missing-data', 'expected an id to compare, and a record has none; compare by sequence');
}

/** Keeps the first of each set of like records. Pairs are alike if both of their reads are. */
export function dedupeRecords(source: BatchSource<SeqRecord>, options: DedupeOptions = {}): BatchSource<SeqRecord> {
  const { by = 'id' } = options;
  if (by !== 'id' && by !== 'sequence')
    throw new SeqError('invalid-argument', `expected to compare by id or sequence, found ${quote(String(by))}`);
  const keyOf = (cursor: Cursor): Run => (by === 'id' ? idOf(cursor) : cursor.residues());
  function isNew(seen: Fingerprints, cursor: Cursor, size: number): boolean {
    seen.reset();
    seen.take(keyOf(cursor), by === 'sequence');
    if (size === 2 && cursor.next()) seen.take(keyOf(cursor), by === 'sequence');
    return seen.add();
  }
  return choosing(
    source,
    () => {
      const seen = new Fingerprints();
      return { isByTitle: by === 'id', keeps: (cursor, size) => isNew(seen, cursor, size) };
    },
    options,
  );
}
