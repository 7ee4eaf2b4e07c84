import type { ErrorCode, Place, SeqError } from '../error.js';
import type { Location } from '../location/location.js';
import type { Alphabet } from '../model/alphabet.js';
import type { Limits } from './limits.js';
import type { OptionValues } from './options.js';
import type { PackedRecords } from './packed.js';
import type { RecordPart } from './record-parts.js';

/** Reads one file, synchronously, however it is cut into chunks. */
export interface Parser {
  /** Takes the next bytes, at most 256 KiB. They are reused after the call, so copy what must be kept. Text always ends with `\n`. */
  push(bytes: Uint8Array): void;
  /** The file has ended. Not called for an empty file. */
  end(): void;
  /**
   * Emits the next of the items that it holds back, and says whether there may be more.
   * Core calls it after each `push` and after `end` until it returns false, so that not all items are in memory at once.
   */
  resume?(): boolean;
}

/** What core gives a parser. Core adds the source and format to every error and warning. */
export interface ParseContext<T = never, O extends OptionValues = OptionValues> {
  /** The file's path or name, if it has one. */
  readonly source?: string;
  readonly options: O;
  readonly limits: Limits;
  /** The alphabet that the caller forces. Core applies it; a parser may use it to save a guess. */
  readonly alphabet?: Alphabet;
  /** The caller's own location parser. `readLocation` uses it. */
  readonly parseLocation?: (text: string) => Location;
  /** How many items have been emitted or rejected so far. */
  readonly itemCount: number;
  /** Whether a long record may be emitted in pieces, as `PackedRecords.piece` describes. */
  readonly inPieces?: boolean;
  /** Whether a record may be emitted before its features are built. See `deferRecord` in the toolkit. */
  readonly defersFeatures?: boolean;
  /** Whether anyone will look at this part. A parser may skip those that are not wanted, and says so with `omit`. */
  wants(part: RecordPart): boolean;
  /** Notes that the file has a part which was skipped, so that a writer can warn of losing it. */
  omit(part: RecordPart): void;
  /** Hands over a finished item. */
  emit(item: T): void;
  /**
   * Hands over many records still as bytes, which must stay unchanged until the next `push` or `end`.
   * `unpack` builds them if they are asked for; it is usually the toolkit's `unpackRecords`.
   */
  emitPacked(packed: PackedRecords, unpack: (packed: PackedRecords) => T[]): void;
  /** Reports something that was worked around in one item. Call it before emitting that item, which a strict caller may skip. */
  warn(code: ErrorCode, reason: string, place?: Place): void;
  /** Reports something about the file and not about one item, such as text between records. No item is skipped for it. */
  warnOfFile(code: ErrorCode, reason: string, place?: Place): void;
  /** Gives up on one item. It throws, unless the caller skips invalid items; then the parser goes on with the next. */
  reject(error: SeqError): void;
}
