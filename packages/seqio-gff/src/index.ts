export { attachSequences, type AttachOptions } from './attach.js';
export { bed } from './bed/format.js';
export { gff3 } from './gff3/format.js';
export { gtf } from './gtf/format.js';
export { tbl } from './tbl/format.js';
export { featureTsv } from './tsv/format.js';
