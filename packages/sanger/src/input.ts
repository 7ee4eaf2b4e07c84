import { type RecordJSON, recordFromJSON, SeqError, SeqRecord } from '@seq/core';
import { requireNucleotides, requireResidues, wrongShape } from '@seq/core/toolkit';

/** A record, or its plain data, as a worker's message gives it. */
export type RecordInput = SeqRecord | RecordJSON;

function toRecord(input: RecordInput): SeqRecord {
  if (typeof input?.residues !== 'string') throw wrongShape('a record with residues', input);
  return input instanceof SeqRecord ? input : recordFromJSON(input);
}

export function referencesFrom(input: RecordInput | readonly RecordInput[]): SeqRecord[] {
  const records = [input].flat().map(toRecord);
  for (const record of records) {
    requireResidues(record);
    requireNucleotides(record, 'check reads against');
  }
  if (!records.some(({ length }) => length > 0)) throw new SeqError('missing-data', 'expected a reference with bases');
  return records;
}

export function readsFrom(input: readonly RecordInput[]): SeqRecord[] {
  if (!Array.isArray(input)) throw wrongShape('reads as an array', input);
  return input.map(toRecord);
}
