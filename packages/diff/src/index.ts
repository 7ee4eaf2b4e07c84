export type * from './options.js';
export type * from './results.js';

export { diffFiles, type FileDiff, type RecordPair } from './records/file-diff.js';
export type { PairedBy } from './records/pair.js';
export { diffRecords, type RecordDiff } from './records/record-diff.js';
export { applyEdits, diffSequences } from './sequence/diff.js';

export { htmlReport } from './report/html.js';
export { jsonReport } from './report/json.js';
export type { ReportOptions, TextReportOptions } from './report/options.js';
export { textReport } from './report/text.js';
export { tsvReport } from './report/tsv.js';
