export { type StructuredComment, structuredComments } from '@seq/insdc';
export { genbank } from './format.js';
