import { Alignment, type AlignmentFields, defineFormat, type Format, type ParseContext, type Place } from '@seq/core';
import { limitError } from '@seq/core/toolkit';
import { kindOfFirstLine } from './head.js';
import { createJsonlParser } from './parser.js';
import { alignmentSchema } from './schema/alignment.js';
import { createJsonlWriter } from './writer.js';

function reviveAlignment(data: AlignmentFields, { line }: Place, context: ParseContext<Alignment>): Alignment {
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

/** JSON Lines with an alignment on each line. Like the format for records, it is named `jsonl`. */
export const alignmentJsonl: Format<Alignment> = /* @__PURE__ */ defineFormat<Alignment>({
  name: 'jsonl',
  title: 'JSON Lines, the whole model',
  kind: 'alignment',
  aliases: ['ndjson'],
  suffixes: ['.jsonl', '.ndjson'],
  detect: (head) => (kindOfFirstLine(head) === 'alignment' ? 'likely' : 'no'),
  createParser: (context) =>
    createJsonlParser(context, alignmentSchema, (data: AlignmentFields, place) => reviveAlignment(data, place, context)),
  createWriter: createJsonlWriter,
});
