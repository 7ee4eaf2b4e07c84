import { Alignment, recordFromJSON, SeqRecord } from '@seq/core';
import { wrongShape } from '@seq/core/toolkit';

/** The record itself, or else the one that a clone, parsed JSON or bare `Sequence` stands for. */
export function toRecord(given: SeqRecord): SeqRecord {
  if (given instanceof SeqRecord) return given;
  if (typeof (given as Partial<SeqRecord> | undefined)?.residues === 'string') return recordFromJSON(given);
  throw wrongShape('one record, as in const [record] = parse(text, { format })', given);
}

/** The alignment itself, or else the one that a clone or parsed JSON stands for. */
export function toAlignment(given: Alignment): Alignment {
  if (typeof (given as Partial<Alignment> | undefined)?.consensus === 'function') return given;
  if (Array.isArray(given?.rows)) return new Alignment(given);
  throw wrongShape('one alignment, as in const [alignment] = parse(text, { format })', given);
}
