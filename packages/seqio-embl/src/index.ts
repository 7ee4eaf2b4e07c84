export { type StructuredComment, structuredComments } from '@seq/insdc';
export { embl } from './embl/format.js';
export { swiss } from './swiss/format.js';
