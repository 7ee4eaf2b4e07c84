export { attachSequences, type AttachOptions } from './attach.js';
export { gff3 } from './gff3/format.js';
export { tbl } from './tbl/format.js';
