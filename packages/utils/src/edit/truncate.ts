import type { RecordFields, SeqRecord, WarningOptions } from '@seq/core';
import { truncateRecord } from '@seq/core/toolkit';
import { toRecord } from '../record.js';
import { withFeaturesNear } from './feature-index.js';
import { type EditOptions, Retranslator } from './retranslate.js';

/**
 * The part of a record from `start` to `end`, across the origin of a circle if the start is after the end.
 * A feature that crosses a cut is clipped and marked, and its `/codon_start` and `/translation` are brought up to date.
 */
export function truncate(record: RecordFields, start: number, end: number, options: EditOptions = {}): SeqRecord {
  const whole = toRecord(record);
  const retranslator = new Retranslator(whole, options);
  const part = truncateRecord(withFeaturesNear(whole, start, end), start, end, options, retranslator.hookFor);
  retranslator.report();
  return part;
}

/** The other strand of a record, with its features, references, qualities and trace. */
export function reverseComplement(record: RecordFields, options: WarningOptions = {}): SeqRecord {
  return toRecord(record).reverseComplement(options);
}
