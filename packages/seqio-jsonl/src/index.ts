export { alignmentJsonl, jsonl } from './format.js';
