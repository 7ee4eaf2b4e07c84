import type { RecordPart } from '../format/format.js';
import type { PackedRecords } from '../format/packed.js';

/** The items from one chunk of input. It is good only until the next batch is asked for; the items are good for ever. */
export interface Batch<T> {
  /** Builds the items. */
  items(): readonly T[];
  /** The same records as bytes, where the format offers that. */
  readonly packed?: PackedRecords;
  /** The parts that the file has and that were not built. */
  readonly omitted?: ReadonlySet<RecordPart>;
  /** The items are whole pairs of reads, each followed by its mate. A stage keeps or drops the two together. */
  readonly paired?: boolean;
}

/** What a consumer of batches can cope with. */
export interface BatchOptions {
  /** It reads `packed`, and takes a long record in pieces. See `PackedRecords.piece`. */
  readonly inPieces?: boolean;
  /** It may not need every feature, so a record's `features` may be built only when they are first used. */
  readonly defersFeatures?: boolean;
}

/** Anything that gives its items in batches, as a `Reader` does. */
export interface BatchSource<T> {
  /** `parts` are those that the consumer will look at. */
  batches(parts?: readonly RecordPart[], options?: BatchOptions): AsyncIterable<Batch<T>>;
}
