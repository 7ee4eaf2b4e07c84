export { alignmentJsonl } from './alignment.js';
export { jsonl } from './format.js';
