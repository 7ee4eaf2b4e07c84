export { type ErrorCode, type Place, SeqError, type WarningOptions } from './error.js';

export type { Alphabet } from './model/alphabet.js';
export type * from './model/annotations.js';
export type { ExtractOptions } from './model/extract.js';
export { Feature, type FeatureFields, type FeatureInput, type Qualifier } from './model/feature.js';
export { type RecordFields, type RecordJSON, SeqRecord } from './model/record.js';
export { recordFromJSON } from './model/revive.js';
export { Sequence, type SequenceLike } from './model/sequence.js';
export { translateFeature, type TranslateFeatureOptions } from './model/translate-feature.js';

export { formatLocation } from './location/format.js';
export { locationFromParts, type Molecule, type PlainPart } from './location/from-parts.js';
export type { Location, Position } from './location/location.js';
export { parseLocation } from './location/parse.js';
export { type LocationPart, locationParts } from './location/parts.js';

export type { FormatChoice } from './format/choose.js';
export {
  type Confidence,
  defineFormat,
  type Format,
  type FormatDefinition,
  type Head,
  type RecordPart,
} from './format/format.js';
export type { Limits } from './format/limits.js';
export type { OptionSpec, OptionSpecs, OptionValues } from './format/options.js';
export type { PackedRecords } from './format/packed.js';
export type { ParseContext, Parser } from './format/parser.js';
export type { FormatWriter, WriteContext } from './format/writer.js';

export type { Batch, BatchOptions, BatchSource } from './io/batch.js';
export type { Decompressor, Decompressors } from './io/compression.js';
export type { Item, SerializeOptions } from './io/encoder.js';
export type { Input } from './io/input.js';
export { parse } from './io/parse.js';
export type { ParseOptions, Progress, ReadOptions } from './io/read-options.js';
export { read, type Reader } from './io/reader.js';
export { serialize, stringify } from './io/serialize.js';
export type { Destination } from './io/sink.js';
export { createWriter, type Items, write, type WriteOptions, type Writer } from './io/writer.js';

export * from './alignment/index.js';
export * from './genes/index.js';
export * from './trace/index.js';
export * from './translation/index.js';
