import {
  Alignment,
  type AlignmentFields,
  type ParseContext,
  type Place,
  recordFromJSON,
  type RecordJSON,
  type SeqRecord,
} from '@seq/core';
import { limitError, readLocation } from '@seq/core/toolkit';

export function reviveRecord(data: RecordJSON, place: Place, context: ParseContext<SeqRecord>): SeqRecord {
  const setting = { ...place, length: data.length ?? data.residues.length, circular: data.circular ?? false };
  const features = data.features?.map((feature) => ({
    ...feature,
    location: readLocation(feature.location as string, setting, context),
  }));
  return recordFromJSON({ ...data, features });
}

export function reviveAlignment(data: AlignmentFields, { line }: Place, context: ParseContext<Alignment>): Alignment {
  const { maxRecordSize } = context.limits;
  const width = data.rows.reduce((most, { residues }) => Math.max(most, residues.length), 0);
  if (width * data.rows.length > maxRecordSize)
    throw limitError('maxRecordSize', maxRecordSize, 'the size of the padded alignment');
  const short = data.rows.find(({ residues }) => residues.length < width);
  if (short) {
    const reason = `the row has ${short.residues.length} columns and the longest has ${width}; short rows will be padded with gaps`;
    context.warn('length-mismatch', reason, { line, record: short.id });
  }
  const rows = short ? data.rows.map((row) => ({ ...row, residues: row.residues.padEnd(width, '-') })) : data.rows;
  return new Alignment(
    { ...data, rows },
    { onWarning: ({ code, reason, record }) => context.warn(code, reason, { line, record }) },
  );
}
