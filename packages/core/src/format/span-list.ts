export { SpanList } from './spans.js';
