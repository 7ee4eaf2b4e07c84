import { type BatchSource, SeqError, type SeqRecord } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import type { Run } from '../cursor.js';
import { rewriting } from './rewrite.js';
import { changing, type PackedEdit } from './step.js';

const CASE_BITS = 0x20202020;

// Every mark that a sequence may hold has the bit of lower case already.
const lowered = (word: number): number => word | CASE_BITS;
// The first sum sets the top bit of each byte from "a" up, and the second that of each byte past "z".
const raised = (word: number): number => word & ~((((word + 0x1f1f1f1f) & ~(word + 0x05050505)) >>> 2) & CASE_BITS);

function changeRun({ bytes, words, start, end }: Run, isUpper: boolean): void {
  for (; start + 4 <= end; start += 4) {
    const word = words.getInt32(start, true);
    words.setInt32(start, isUpper ? raised(word) : lowered(word), true);
  }
  for (; start < end; start++) bytes[start] = isUpper ? raised(bytes[start]!) : lowered(bytes[start]!);
}

function changePacked(isUpper: boolean): PackedEdit {
  return rewriting((cursor, spans) => {
    changeRun(cursor.residues(), isUpper);
    spans.add(cursor.titleStart, cursor.titleEnd, cursor.start, cursor.end, cursor.qualityStart, cursor.isPlainDna);
    return true;
  });
}

/** Puts the residues of every record in upper or lower case. */
export function recaseRecords(source: BatchSource<SeqRecord>, letterCase: 'upper' | 'lower'): BatchSource<SeqRecord> {
  if (letterCase !== 'upper' && letterCase !== 'lower')
    throw new SeqError('invalid-argument', `expected the case upper or lower, found ${quote(String(letterCase))}`);
  const isUpper = letterCase === 'upper';
  const plain = (record: SeqRecord): SeqRecord =>
    record.residues ? record.with({ residues: isUpper ? record.residues.toUpperCase() : record.residues.toLowerCase() }) : record;
  return changing(source, () => ({ plain, fast: changePacked(isUpper), takesPieces: true }));
}
