export type * from './options.js';
export type * from './results.js';
export { applyEdits, diffSequences } from './sequence/diff.js';
