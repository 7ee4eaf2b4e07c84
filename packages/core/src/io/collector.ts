import { type ErrorCode, locate, type Place, report, SeqError } from '../error.js';
import { type Format, RECORD_PARTS, type RecordPart } from '../format/format.js';
import { type Limits, resolveLimits } from '../format/limits.js';
import { type OptionValues, resolveOptions } from '../format/options.js';
import type { PackedRecords } from '../format/packed.js';
import { SPAN_SIZE } from '../format/spans.js';
import type { ParseContext } from '../format/parser.js';
import type { Location } from '../location/location.js';
import { type Alphabet, checkAlphabet } from '../model/alphabet.js';
import type { RecordFields } from '../model/record.js';
import type { Batch, BatchOptions } from './batch.js';
import { partsBeyond, withoutParts } from './parts.js';
import type { ParseOptions } from './read-options.js';

/** Records and alignments are both changed through `with`. A plugin's own kind of item need not be. */
type Editable = Partial<RecordFields> & { with?(changes: Partial<RecordFields>): unknown };

/** The context of one file's parser. It gathers what the parser emits into batches, shaped as the caller asked. */
export class Collector<T, R> implements ParseContext<T> {
  declare readonly source?: string;
  declare readonly options: OptionValues;
  declare readonly limits: Limits;
  declare readonly alphabet?: Alphabet;
  declare readonly parseLocation?: (text: string) => Location;
  declare readonly inPieces: boolean;
  declare readonly defersFeatures?: boolean;
  itemCount: number = 0;

  readonly #parts: readonly RecordPart[];
  /** Whether the caller takes records just as they are packed. */
  readonly #takesPacked: boolean;
  readonly #omitted: Set<RecordPart> = new Set();
  readonly #batches: Batch<R>[] = [];
  #items?: T[];
  /** Under `strict` with `onInvalid`: the warning that makes the item being read invalid. */
  #taint?: SeqError;
  /** Under `strict` with `onInvalid`: the first warning that no item is to blame for, and that skipping cannot get past. */
  #fileFault?: SeqError;
  readonly #format: Format<T>;
  readonly #caller: ParseOptions<T, R>;

  constructor(format: Format<T>, caller: ParseOptions<T, R> & BatchOptions) {
    this.#format = format;
    this.#caller = caller;
    this.source = caller.source;
    this.options = resolveOptions(format.name, format.options, caller.formatOptions);
    this.limits = resolveLimits(caller.limits);
    this.alphabet = caller.alphabet === undefined ? undefined : checkAlphabet(caller.alphabet);
    this.parseLocation = caller.parseLocation;
    this.#parts = caller.parts ?? RECORD_PARTS;
    this.#takesPacked = this.wants('residues') && !caller.filter && !caller.map;
    this.defersFeatures = caller.defersFeatures && this.#takesPacked;
    // A record that may yet be skipped cannot be passed on before its end.
    this.inPieces = Boolean(caller.inPieces) && this.#takesPacked && !caller.onInvalid;
  }

  // Arrow functions, so that a parser may take them out of its context.
  readonly wants = (part: RecordPart): boolean => this.#parts.includes(part);

  readonly omit = (part: RecordPart): void => void this.#omitted.add(part);

  readonly emit = (item: T): void => {
    this.itemCount++;
    if (this.#dropTainted()) return;
    if (!this.#items) {
      const items: T[] = (this.#items = []);
      this.#batches.push({ items: () => this.#select(items), omitted: this.#omitted });
    }
    this.#items.push(this.#shape(item));
  };

  readonly emitPacked = (given: PackedRecords, unpack: (packed: PackedRecords) => T[]): void => {
    if (given.spans.length === 0) return;
    if (!given.piece || given.piece === 'last') this.itemCount += given.spans.length / SPAN_SIZE;
    const packed = { ...given, alphabet: this.alphabet ?? given.alphabet };
    if (this.#dropTainted()) packed.spans = packed.spans.subarray(SPAN_SIZE);
    if (packed.qualityOffset !== undefined && !this.wants('quality')) {
      packed.qualityOffset = undefined;
      this.omit('quality');
    }
    const items = (): readonly R[] => {
      const records = this.locating(() => unpack(packed));
      return this.#select(this.wants('residues') ? records : records.map((record) => this.#shape(record)));
    };
    this.#items = undefined;
    this.#batches.push({ items, omitted: this.#omitted, packed: this.#takesPacked ? packed : undefined });
  };

  readonly warn = (code: ErrorCode, reason: string, place?: Place): void => {
    const warning = this.#located(new SeqError(code, reason, place));
    if (this.#caller.strict && this.#caller.onInvalid) this.#taint ??= warning;
    else report(warning, this.#caller);
  };

  readonly warnOfFile = (code: ErrorCode, reason: string, place?: Place): void => {
    const warning = this.#located(new SeqError(code, reason, place));
    if (this.#caller.strict && this.#caller.onInvalid) this.#fileFault ??= warning;
    else report(warning, this.#caller);
  };

  readonly reject = (error: SeqError): void => {
    if (!this.#caller.onInvalid) throw error;
    this.itemCount++;
    this.#taint = undefined;
    this.#caller.onInvalid(this.#located(error));
  };

  /** The batches gathered since the last call. */
  take(): Batch<R>[] {
    this.#items = undefined;
    return this.#batches.splice(0);
  }

  /** At the end of the file, a warning that is about no item is still an error under `strict`. */
  finish(): void {
    const fault = this.#fileFault ?? this.#taint;
    if (fault) throw fault;
    if (this.itemCount > 0) return;
    const items = this.#format.kind === 'alignment' ? 'alignments' : 'records';
    const reason = `the file is not empty, but read as ${this.#format.name} it holds no ${items}`;
    report(this.#located(new SeqError('missing-data', reason)), this.#caller);
  }

  /** Runs `step`, and adds the source and format to its error. */
  locating<V>(step: () => V): V {
    try {
      return step();
    } catch (error) {
      throw error instanceof SeqError ? this.#located(error) : error;
    }
  }

  #located(error: SeqError): SeqError {
    return locate(error, { source: this.source, format: this.#format.name });
  }

  #dropTainted(): boolean {
    const taint = this.#taint;
    this.#taint = undefined;
    if (taint) this.#caller.onInvalid?.(taint);
    return Boolean(taint);
  }

  #shape(item: T): T {
    let value = item as Editable;
    if (!value?.with) return item;
    if (this.alphabet && value.alphabet !== this.alphabet) value = value.with({ alphabet: this.alphabet }) as Editable;
    const unwanted = this.#caller.parts && this.#format.kind === 'sequence' ? partsBeyond(value, this.#parts) : [];
    unwanted.forEach(this.omit);
    return (unwanted.length > 0 ? value.with!(withoutParts(value, unwanted)) : value) as T;
  }

  #select(items: readonly T[]): readonly R[] {
    const { filter, map } = this.#caller;
    const kept = filter ? items.filter((item) => filter(item)) : items;
    return map ? kept.map((item) => map(item)) : (kept as readonly unknown[] as readonly R[]);
  }
}
