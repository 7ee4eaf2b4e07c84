export { accuraciesOf, baseIndex, calledQuality } from './accuracies.js';
export { BinaryFile, hasMagic, joinBytes, packIntegers } from './binary-file.js';
export { formatTraceComments, parseTraceComments, withComment } from './comments.js';
export { clipFromCutoffs, cutoffsOf } from './cutoffs.js';
export { decodeCalls, emitTraceRead, nameFromPath, type TraceRead } from './emit.js';
export { BASES, perBase } from './fields.js';
export { completePeaks, completeTrace, unsignedChannels, warnOfTraceLoss } from './prepare.js';
export { extremes } from './values.js';
