export { Trace, type TraceFields } from './trace.js';
