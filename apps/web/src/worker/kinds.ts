import { Alignment, type BatchSource, SeqError, type SeqRecord } from '@seq/core';
import type { AnyFormat } from '../protocol.js';
import type { Input, Item } from './input.js';
import type { WarningLog } from './problems.js';

function isAnnotated({ id, annotations, columnAnnotations, rows }: Alignment): boolean {
  const hasOwn = id !== '' || annotations.length + columnAnnotations.length > 0;
  return (
    hasOwn || rows.some((row) => row.annotations.length + row.columnAnnotations.length > 0 || row.sourceLength !== undefined)
  );
}

async function* rowsAsRecords(alignments: AsyncIterable<Alignment>, log: WarningLog): AsyncGenerator<SeqRecord> {
  let hasWarned = false;
  for await (const alignment of alignments) {
    if (!hasWarned && (hasWarned = isAnnotated(alignment)))
      log.onWarning(new SeqError('data-loss', "records cannot hold an alignment's annotations, so they are left out"));
    yield* alignment.toRecords();
  }
}

async function* recordsAsAlignment(source: AsyncIterable<SeqRecord>, { onWarning }: WarningLog): AsyncGenerator<Alignment> {
  const records: SeqRecord[] = [];
  for await (const record of source) {
    const { length } = records[0] ?? record;
    if (record.length !== length) {
      const reason = `the records are no alignment: the first has length ${length} and this one ${record.length}; align them first`;
      throw new SeqError('length-mismatch', reason, { record: record.id });
    }
    records.push(record);
  }
  const losses = Object.entries({
    features: records.some((record) => record.features.length > 0),
    'header annotations': records.some((record) => record.circular || Object.keys(record.annotations).length > 0),
    'quality scores': records.some((record) => record.quality),
    traces: records.some((record) => record.trace),
  }).flatMap(([what, isLost]) => (isLost ? [what] : []));
  if (losses.length > 0)
    onWarning(new SeqError('data-loss', `an alignment cannot hold ${losses.join(' or ')}, so they are left out`));
  if (records.length > 0) yield Alignment.fromRecords(records, { onWarning });
}

/** An input's items as another kind: each row becomes a record, or all records one alignment. */
export function asKind(
  { reader, format }: Input,
  kind: AnyFormat['kind'],
  log: WarningLog,
): AsyncIterable<Item> & Partial<BatchSource<Item>> {
  if (!format || format.kind === kind) return reader;
  return kind === 'sequence'
    ? rowsAsRecords(reader as AsyncIterable<Alignment>, log)
    : recordsAsAlignment(reader as AsyncIterable<SeqRecord>, log);
}
