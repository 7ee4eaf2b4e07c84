import { type RecordFields, SeqError, SeqRecord, Sequence, type SequenceLike } from '@seq/core';

/** The caller's object as a `Sequence`. */
export const toSequence = (value: SequenceLike): Sequence => (value instanceof Sequence ? value : new Sequence(value));

/** The caller's object as a `SeqRecord`. */
export const toRecord = (value: RecordFields): SeqRecord => (value instanceof SeqRecord ? value : new SeqRecord(value));

/** Every name that a record answers to: its id, its accession, and its accession with the version. */
export function recordNames({ id, accession, annotations: { version } }: SeqRecord): string[] {
  if (accession === 'unknown') return [id];
  return [...new Set([id, accession, version === undefined ? accession : `${accession}.${version}`])];
}

/** Throws unless `value` is a whole number from `least` up. */
export function checkCount(name: string, value: number, least: number = 0): void {
  if (Number.isSafeInteger(value) && value >= least) return;
  throw new SeqError('invalid-argument', `expected ${name} to be a whole number from ${least} up, found ${value}`);
}
