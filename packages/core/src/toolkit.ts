// What authors of formats and operations build on. Programs that only read and write need none of it.

// Errors, warnings and words for people
export { checkSignal, describeByte, locate, quote, report, wrongShape } from './error.js';
export { grouped, plural, printable, tsvCell } from './text/wording.js';

// Bytes and text
export { Gatherer } from './kernels/gatherer.js';
export { ByteQueue } from './text/byte-queue.js';
export { crc32 } from './text/crc32.js';
export { decodeAscii, decodeText, encodeText, findByte, warnOfEncoding } from './text/bytes.js';

// Lists
export { addTo, countLeading, groupBy } from './lists.js';

// Parsers and writers
export { formatsForPath, formatsNamed } from './format/choose.js';
export { DEFAULT_LIMITS, limitError, MAX_STRING_LENGTH } from './format/limits.js';
export { type LineHandler, lineParser } from './format/line-parser.js';
export { unpackRecords, unpackWithoutQuality } from './format/packed.js';
export { SPAN_SIZE, SpanCursor, SpanList } from './format/spans.js';
export { joinTitle, splitTitle, type Title, versionedId } from './format/title.js';
export { wholeLines } from './format/whole-lines.js';
export { wholeParser } from './format/whole-parser.js';
export { type LocationSetting, readLocation } from './format/read-location.js';

// Residues and rows
export { type RowSurvey, surveyRow } from './alignment/symbols.js';
export { findInvalidResidue, guessAlphabet, isResidueCode } from './model/alphabet.js';
export { requireNucleotides, reverseComplementResidues } from './model/complement.js';
export { checkRange, requireResidues } from './model/sequence.js';

// Codons
export { oneLetterCode, THREE_LETTER_CODES } from './translation/amino-acids.js';
export { baseMasks, codonKey, codonReader, START_CODON, STOP_CODON } from './translation/codons.js';

// Features and edits
export type { PositionMap, Run } from './edit/position-map.js';
export type { FeatureEdit } from './model/feature.js';
export { transcriptIdOf } from './genes/assemble.js';
export { type FeatureLinks, featureLinks } from './genes/links.js';
export { type Namesake, namesakeMeant } from './genes/namesakes.js';
export { isGenePartKey, isTranscriptKey } from './genes/keys.js';
export { tryLocation } from './location/parse.js';
export { checkFeatureEnds } from './model/beyond-end.js';
export { type DeferredFeatures, deferredOf, type DeferredRecord, deferRecord, type StatedCds } from './model/deferred.js';
export { describeFeature, featureId } from './model/feature-id.js';
export { followEdit } from './model/follow.js';
export { truncateRecord } from './model/record.js';
export { isPseudo } from './model/translate-feature.js';

// Trace formats
export { accuraciesOf, baseIndex, calledQuality } from './trace/accuracies.js';
export { BinaryFile, hasMagic, joinBytes, packIntegers } from './trace/binary-file.js';
export { clipOfRead, isPoorEnd } from './trace/clip.js';
export { formatTraceComments, parseTraceComments, withComment } from './trace/comments.js';
export { clipFromCutoffs, cutoffsOf } from './trace/cutoffs.js';
export { decodeCalls, emitTraceRead, nameFromPath, type TraceRead } from './trace/emit.js';
export { BASES, perBase } from './model/trace-fields.js';
export { completePeaks, completeTrace, unsignedChannels, warnOfTraceLoss } from './trace/prepare.js';
export { type QualityRangeFinder, qualityRangeFinder } from './trace/trim.js';
export { extremes } from './model/trace-values.js';
