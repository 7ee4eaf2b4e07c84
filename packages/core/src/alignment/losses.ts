import { report, SeqError, type WarningOptions } from '../error.js';
import type { RecordFields } from '../model/record.js';
import type { Row } from './row-fields.js';

/** Warns if records have parts that rows cannot hold. */
export function reportLossInRows(records: readonly RecordFields[], options: WarningOptions): void {
  const losses = Object.entries({
    features: records.some(({ features = [] }) => features.length > 0),
    'header annotations': records.some(({ circular, annotations = {} }) => circular || Object.keys(annotations).length > 0),
    'quality scores': records.some(({ quality }) => quality),
    traces: records.some(({ trace }) => trace),
  }).flatMap(([what, isLost]) => (isLost ? [what] : []));
  if (losses.length > 0)
    report(new SeqError('data-loss', `an alignment cannot hold ${losses.join(' or ')}, so they are left out`), options);
}

/** Warns if an alignment has annotations of its own or of its rows, which records cannot hold. */
export function reportLossInRecords(hasOwn: boolean, rows: readonly Row[], options: WarningOptions): void {
  if (hasOwn || rows.some((row) => row.annotations.length + row.columnAnnotations.length > 0 || row.sourceLength !== undefined)) {
    report(new SeqError('data-loss', "records cannot hold an alignment's annotations, so they are left out"), options);
  }
}
