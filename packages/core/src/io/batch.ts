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
}

/** Anything that gives its items in batches, as a `Reader` does. */
export interface BatchSource<T> {
  /** `parts` are those that the consumer will look at. */
  batches(parts?: readonly RecordPart[]): AsyncIterable<Batch<T>>;
}
