import type { ErrorCode, Place } from '../error.js';
import type { OptionValues } from './options.js';
import type { PackedRecords } from './packed.js';
import type { RecordPart } from './record-parts.js';

/** Writes one file, synchronously, through its context's `output`. */
export interface FormatWriter<T> {
  /** Writes an item. If it throws, core discards what it had output for that item. */
  write(item: T): void;
  /** Writes records straight from their bytes, exactly as `write` would. Returns false, having done nothing, to leave them to `write`. */
  writePacked?(packed: PackedRecords): boolean;
  /** Whether `writePacked` takes every piece of a long record. See `PackedRecords.piece`. */
  readonly takesPieces?: boolean;
  /** Whether it gains by records whose features are not built yet. See `deferredOf` in the toolkit. */
  readonly defersFeatures?: boolean;
  /** Parts that it looks at although the format does not keep them. */
  readonly needs?: readonly RecordPart[];
  /** There are no more items. */
  end?(): void;
}

/** What core gives a format's writer. */
export interface WriteContext<O extends OptionValues = OptionValues> {
  readonly options: O;
  /** Adds to the file. Text is written as UTF-8, and bytes are copied at once. */
  output(data: string | Uint8Array): void;
  /** Reports something dropped or altered. The same reason is reported once a file. */
  warn(code: ErrorCode, reason: string, place?: Place): void;
}
