import type { BatchSource, SeqRecord } from '@seq/core';
import { isContinuation, isUnfinished } from './batches.js';
import { cursorOver } from '../cursor.js';
import { countLetters, letterSet, meanQuality } from './measures.js';

/** What `measureRecords` finds in one record. */
export interface RecordMeasures {
  readonly id: string;
  readonly length: number;
  /** G, C and S as a share of the length, from 0 to 1. Absent for a protein, and for a record without residues. */
  readonly gc?: number;
  /** The Phred score of the mean chance of error. Absent for a record without scores. */
  readonly meanQuality?: number;
}

/** The measures of each record, a batch at a time. FASTA and FASTQ are measured without building their records. */
export async function* measureRecords(source: BatchSource<SeqRecord>): AsyncGenerator<RecordMeasures[]> {
  const strongBases = letterSet('GCS');
  let length = 0;
  let strong = 0;
  for await (const batch of source.batches(['residues', 'quality'], { inPieces: true })) {
    const rows: RecordMeasures[] = [];
    for (const cursor = cursorOver(batch); cursor.next();) {
      if (!isContinuation(batch)) length = strong = 0;
      const hasBases = cursor.hasResidues && cursor.alphabet !== 'protein';
      length += cursor.length;
      if (hasBases) strong += countLetters(cursor, strongBases);
      const gc = hasBases && length > 0 ? strong / length : undefined;
      if (!isUnfinished(batch)) rows.push({ id: cursor.id, length, gc, meanQuality: meanQuality(cursor) });
    }
    if (rows.length > 0) yield rows;
  }
}
