// What authors of formats and operations build on. Programs that only read and write need none of it.
export { checkSignal, describeByte, locate, quote, report } from './error.js';

export { findInvalidResidue, guessAlphabet, isResidueCode } from './model/alphabet.js';
export { requireNucleotides, reverseComplementResidues } from './model/complement.js';
export { checkRange, requireResidues } from './model/sequence.js';

export { type LocationSetting, readLocation } from './location/read.js';

export { formatsForPath, formatsNamed } from './format/choose.js';
export { DEFAULT_LIMITS, limitError, MAX_STRING_LENGTH } from './format/limits.js';
export { type LineHandler, lineParser } from './format/line-parser.js';
export { SPAN_SIZE, unpackRecords } from './format/packed.js';
export { SpanList } from './format/span-list.js';
export { joinTitle, splitTitle, type Title } from './format/title.js';
export { wholeParser } from './format/whole-parser.js';

export { countPacked, type PackedCounts } from './kernels/count-packed.js';
export { Gatherer } from './kernels/gatherer.js';
export { type FourLineRules, takeFourLineRecords } from './kernels/four-lines.js';
export { residentQueue } from './kernels/resident.js';
export { type RunCopier, runCopier } from './kernels/run-copier.js';
export { isSimdActive, withoutSimd } from './kernels/runtime.js';

export { ByteQueue } from './text/byte-queue.js';
export { decodeAscii, decodeText, encodeText, findByte, warnOfEncoding } from './text/bytes.js';

export * from './alignment/toolkit.js';
export * from './edit/toolkit.js';
export * from './flatfile/toolkit.js';
export * from './trace/toolkit.js';
