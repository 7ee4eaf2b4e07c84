import type { SeqError, WarningOptions } from '../error.js';
import type { FormatChoice } from '../format/choose.js';
import type { RecordPart } from '../format/format.js';
import type { Limits } from '../format/limits.js';
import type { OptionValues } from '../format/options.js';
import type { Location } from '../location/location.js';
import type { Alphabet } from '../model/alphabet.js';
import type { Decompressors } from './compression.js';

/** Options for `parse`. `T` is what the format holds, and `R` what `map` makes of it. */
export interface ParseOptions<T, R = T> extends FormatChoice<T>, WarningOptions {
  /** A name for the input in messages. Its suffix breaks ties between formats. */
  readonly source?: string;
  /** The format's own settings. */
  readonly formatOptions?: OptionValues;
  /** Gives every item this alphabet, whatever the file says. */
  readonly alphabet?: Alphabet;
  /** The parts of a record to build; all by default. Names and lengths are always there. */
  readonly parts?: readonly RecordPart[];
  /** Keeps only the items for which this is true. */
  readonly filter?: (item: T) => boolean;
  /** Turns each item into the caller's own kind of value. */
  readonly map?: (item: T) => R;
  /** Replaces the built-in parser of INSDC locations. */
  readonly parseLocation?: (text: string) => Location;
  readonly limits?: Partial<Limits>;
  /** Skips an invalid item and passes its error here. Without it, the error is thrown. */
  readonly onInvalid?: (error: SeqError) => void;
}

/** How far reading has come in one input. A compressed input counts its compressed bytes. */
export interface Progress {
  readonly source?: string;
  readonly bytes: number;
  /** The input's size, where that is known. */
  readonly total?: number;
}

/** Options for `read` and `readFile`. */
export interface ReadOptions<T, R = T> extends ParseOptions<T, R> {
  readonly onProgress?: (progress: Progress) => void;
  /** Raising it closes the input at once. The read that is waiting, or else a later one, throws `aborted`. */
  readonly signal?: AbortSignal;
  /** How to unpack zstd, bzip2 and xz. gzip needs nothing. */
  readonly decompressors?: Decompressors;
}
