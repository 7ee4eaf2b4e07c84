export type { CallRange, PerBase, TraceChunk, TraceFields, TraceHeader, TraceTag } from '../model/trace-fields.js';
export { Trace } from '../model/trace.js';
export { findQualityRange, trimByQuality, type TrimOptions } from './trim.js';
