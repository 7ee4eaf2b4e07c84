import { report, SeqError, type WarningOptions } from '../error.js';
import type { RecordFields } from '../model/record.js';
import type { Alignment } from './alignment.js';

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

/** Warns if an alignment has annotations, which records cannot hold. */
export function reportLossInRecords({ id, annotations, columnAnnotations, rows }: Alignment, options: WarningOptions): void {
  const hasOwn = id !== '' || annotations.length + columnAnnotations.length > 0;
  if (hasOwn || rows.some((row) => row.annotations.length + row.columnAnnotations.length > 0 || row.sourceLength !== undefined)) {
    report(new SeqError('data-loss', "records cannot hold an alignment's annotations, so they are left out"), options);
  }
}
