export type * from './options.js';
export type * from './results.js';

export { editEffects } from './effects/edit-effects.js';
export { diffFiles, diffRecords, fileFeatures } from './records/file-diff.js';
export type { PairedBy } from './records/names.js';
export type { AnyDiff, FileDiff, RecordDiff, RecordPair } from './records/results.js';
export { applyEdits, diffSequences } from './sequence/diff.js';

export { htmlReport } from './report/html.js';
export { jsonReport } from './report/json.js';
export { mapReport } from './report/map.js';
export type { ReportOptions, TextReportOptions } from './report/options.js';
export { textReport } from './report/text.js';
export { tsvReport } from './report/tsv.js';
