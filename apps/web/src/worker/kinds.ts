import { Alignment, type BatchSource, type Format, SeqError, type SeqRecord } from '@seq/core';
import type { AnyFormat, Source } from '../protocol.js';
import { type Input, type Item, openInput } from './input.js';
import type { WarningLog } from './problems.js';

async function* rowsAsRecords(alignments: AsyncIterable<Alignment>, log: WarningLog): AsyncGenerator<SeqRecord> {
  let hasWarned = false;
  function onWarning(warning: SeqError): void {
    if (!hasWarned) log.onWarning(warning);
    hasWarned = true;
  }
  for await (const alignment of alignments) yield* alignment.toRecords({ onWarning });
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

/** A whole file as records, with its format unless that is an alignment's. */
export async function readRecords(
  source: Source,
  log: WarningLog,
): Promise<{ records: SeqRecord[]; format?: Format<SeqRecord> }> {
  const input = await openInput(source, 'Reading', log);
  const records: SeqRecord[] = [];
  for await (const record of asKind(input, 'sequence', log)) records.push(record as SeqRecord);
  return { records, format: input.format?.kind === 'sequence' ? (input.format as Format<SeqRecord>) : undefined };
}
