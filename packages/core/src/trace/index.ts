export type { CallRange, PerBase, TraceChunk, TraceFields, TraceHeader, TraceTag } from './fields.js';
export { Trace } from './trace.js';
export { findQualityRange, trimByQuality, type TrimOptions } from './trim.js';
