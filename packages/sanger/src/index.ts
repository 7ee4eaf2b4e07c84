export type { RecordInput } from './input.js';
export type { ReadingOptions, VerifyOptions } from './options.js';
export type * from './results.js';
export { verifyReads } from './verify.js';

export { type AssembleOptions, assembleReads } from './consensus/contig.js';
export { correctedReferences } from './consensus/correct.js';

export { type HtmlParts, htmlParts, htmlReport } from './html/html.js';
export { jsonReport } from './report/json.js';
export type { ReportOptions, TextReportOptions } from './report/options.js';
export { textReport } from './report/text.js';
export { tsvReport } from './report/tsv.js';
