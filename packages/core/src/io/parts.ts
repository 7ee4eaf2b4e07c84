import { RECORD_PARTS, type RecordPart } from '../format/format.js';
import type { RecordFields } from '../model/record.js';

function hasPart(record: Partial<RecordFields>, part: RecordPart): boolean {
  if (part === 'features') return Boolean(record.features?.length);
  if (part === 'annotations') return Object.keys(record.annotations ?? {}).length > 0;
  return Boolean(record[part]);
}

/** The parts that a record has beyond those that are `kept`. */
export function partsBeyond(record: Partial<RecordFields>, kept: readonly RecordPart[]): RecordPart[] {
  return RECORD_PARTS.filter((part) => !kept.includes(part) && hasPart(record, part));
}

/** The changes that take these parts out of a record. Its length stays. */
export function withoutParts({ length }: Partial<RecordFields>, parts: readonly RecordPart[]): Partial<RecordFields> {
  return { ...Object.fromEntries(parts.map((part) => [part, part === 'residues' ? '' : undefined])), length };
}
