import { SeqError, type SeqRecord } from '@seq/core';
import { checkRange } from '@seq/core/toolkit';
import { iterateMotif } from '@seq/utils';
import type { Stretch } from '../protocol.js';
import { rangeOf } from './draw.js';

const MOST_MATCHES = 10_000;

export interface Found {
  /** In order of start. */
  readonly matches: readonly Stretch[];
  /** Whether there are more than these. */
  readonly isCut: boolean;
}

function place(record: SeqRecord, text: string): Found {
  const { start, end } = rangeOf(text, record.length)!;
  checkRange(record, start, end);
  return { matches: [{ start, end, strand: 1 }], isCut: false };
}

/** Finds a position, a range, an enzyme's site or a motif. Bases are found on both strands. */
export function search(record: SeqRecord, query: string): Found {
  if (!/[a-z*]/i.test(query)) return place(record, query);
  // An oligo is often pasted as 5'-ACG TAC-3'.
  const motif = query.replace(/\s/g, '').replace(/^5['′’]-?|-?3['′’]$/g, '');
  if (!motif) throw new SeqError('invalid-argument', 'expected something to find');
  const matches: Stretch[] = [];
  for (const { start, end, strand } of iterateMotif(record, motif)) {
    // A palindrome matches both strands at one place.
    if (matches.at(-1)?.start === start) continue;
    if (matches.length === MOST_MATCHES) return { matches, isCut: true };
    matches.push({ start, end, strand });
  }
  return { matches, isCut: false };
}
