import { locate, type Place, report, SeqError, type WarningOptions } from '../error.js';
import { candidates, type FormatChoice, formatsForPath } from '../format/choose.js';
import { type Format, RECORD_PARTS, type RecordPart } from '../format/format.js';
import { type OptionValues, resolveOptions } from '../format/options.js';
import { SPAN_SIZE } from '../format/spans.js';
import type { FormatWriter } from '../format/writer.js';
import { checkFeatureEnds } from '../model/beyond-end.js';
import { deferredOf } from '../model/deferred.js';
import { type RecordFields, SeqRecord } from '../model/record.js';
import type { Sequence } from '../model/sequence.js';
import { ByteQueue } from '../text/byte-queue.js';
import type { Batch, BatchOptions } from './batch.js';
import { partsBeyond } from './parts.js';

/** Options for `stringify` and `serialize`. */
export interface SerializeOptions<T> extends FormatChoice<T>, WarningOptions {
  /** The format's own settings, such as FASTA's `lineWidth`. */
  readonly formatOptions?: OptionValues;
  /** Skips an item that the format refuses and passes its error here. Without it, the error is thrown. */
  readonly onInvalid?: (error: SeqError) => void;
}

/** What a writer takes. In place of a record, any `Sequence` will do. */
export type Item<T> = T | (T extends SeqRecord ? Sequence : never);

/** Sequences are known by their methods, since a plugin may bring its own copy of the classes, or items of its own. */
function asRecord(item: unknown): unknown {
  const { subseq, extract, toRecord } = Object(item) as Partial<SeqRecord> & { toRecord?: () => SeqRecord };
  return !subseq || extract ? item : (toRecord?.call(item) ?? new SeqRecord(item as Sequence));
}

const PART_NAMES: Record<RecordPart, string> = {
  residues: 'residues',
  features: 'features',
  annotations: 'header annotations',
  quality: 'quality scores',
  trace: 'traces',
};

/** The format to write: the one named, or else the one whose suffix `path` has. */
export function formatToWrite<T>(choice: FormatChoice<T>, path?: string): Format<T> {
  const open = candidates(choice);
  const fitting = choice.format || open.length === 1 ? open : formatsForPath(path ?? '', open);
  if (fitting.length === 0)
    throw new SeqError('unknown-format', 'no suffix tells the format to write; name it', { source: path });
  const format = fitting.find(({ createWriter }) => createWriter);
  if (!format) throw new SeqError('unsupported', `${fitting[0]!.name} can be read but not written`);
  return format;
}

/** Drives one file's format writer: items in, bytes out. */
export class Encoder<T> {
  /** The bytes written so far. A caller that sends them on puts an empty queue here. */
  queue: ByteQueue = new ByteQueue();
  /** How many items have been written. */
  #count: number = 0;
  readonly #writer: FormatWriter<T>;
  readonly #place: Place;
  readonly #warned: Set<string> = new Set();
  /** The parts that the format keeps, and those whose loss has been reported. */
  #accountedFor: readonly RecordPart[];
  readonly #options: SerializeOptions<T>;

  constructor(
    readonly format: Format<T>,
    options: SerializeOptions<T>,
    destination?: string,
  ) {
    this.#options = options;
    this.#place = { source: destination, format: format.name };
    this.#accountedFor = format.keeps;
    this.#writer = format.createWriter!({
      options: resolveOptions(format.name, format.options, options.formatOptions),
      output: (data) => this.queue.append(data),
      warn: (code, reason, place) => this.#warn(new SeqError(code, reason, place)),
    });
  }

  /** The parts of a record that the writer looks at. */
  get parts(): readonly RecordPart[] {
    return [...this.format.keeps, ...(this.#writer.needs ?? [])];
  }

  /** What the writer can cope with. A record can come in pieces only if a failure gives up the whole file. */
  batchOptions(isAllOrNothing: boolean): BatchOptions {
    const { takesPieces, defersFeatures } = this.#writer;
    return { inPieces: isAllOrNothing && takesPieces && Boolean(this.#writer.writePacked), defersFeatures };
  }

  write(given: Item<T>): void {
    this.#admit(1);
    try {
      const item = asRecord(given) as T;
      // A plugin's item need not be an object.
      const fields = Object(item) as RecordFields;
      if (this.#accountedFor.length < RECORD_PARTS.length) this.#reportLoss(partsBeyond(fields, this.#accountedFor));
      this.#reportFeatures(fields);
      this.#atomically((writer) => writer.write(item));
      this.#count++;
    } catch (error) {
      // A plugin's items may be plain data, so that is refused only once its writer has failed on it.
      if (error instanceof TypeError && this.format.kind === 'sequence' && !(given as Partial<Sequence> | undefined)?.subseq)
        throw new SeqError('invalid-argument', 'expected a SeqRecord; recordFromJSON() makes one of plain data', {
          cause: error,
        });
      if (!(error instanceof SeqError) || !this.#options.onInvalid) throw error;
      this.#options.onInvalid(error);
    }
  }

  /** Writes a batch straight from its bytes if the format can, and returns the items that are left to write one by one. */
  writePacked(batch: Batch<T>): readonly T[] {
    const { packed, omitted = [] } = batch;
    this.#reportLoss([...omitted]);
    if (packed && this.#writer.writePacked) {
      const count = packed.piece && packed.piece !== 'first' ? 0 : packed.spans.length / SPAN_SIZE;
      this.#admit(count);
      if (packed.qualityOffset !== undefined) this.#reportLoss(['quality']);
      if (this.#atomically((writer) => writer.writePacked!(packed))) {
        this.#count += count;
        return [];
      }
    }
    if (packed?.piece) throw new SeqError('plugin', `${this.format.name} asks for long records in pieces, and refused one`);
    return batch.items();
  }

  end(): void {
    this.#atomically((writer) => writer.end?.());
  }

  /** Throws unless the file has room for so many more items. */
  #admit(count: number): void {
    if (this.format.capacity === 'single' && this.#count + count > 1) {
      throw new SeqError(
        'too-many-records',
        `${this.format.name} holds only one item in a file; write each to a file of its own`,
        this.#place,
      );
    }
  }

  /** Warns of those parts that the format cannot hold, unless it has before. */
  #reportLoss(parts: readonly RecordPart[]): void {
    const lost = RECORD_PARTS.filter((part) => parts.includes(part) && !this.#accountedFor.includes(part));
    if (lost.length === 0) return;
    const names = lost.map((part) => PART_NAMES[part]).join(' or ');
    this.#warn(new SeqError('data-loss', `${this.format.name} cannot hold ${names}, so they are left out`));
    this.#accountedFor = [...this.#accountedFor, ...lost];
  }

  /** Warns of what the format cannot say about features, and of those that reach beyond their record. */
  #reportFeatures(record: RecordFields): void {
    const { name, keeps, keepsGffColumns } = this.format;
    const losesColumns = !keepsGffColumns && keeps.length < RECORD_PARTS.length;
    if (!keeps.includes('features') || (!losesColumns && deferredOf(record)) || !record.features?.length) return;
    if (losesColumns && record.features.some(({ type, source, soType = type }) => source || soType !== type))
      this.#warn(new SeqError('data-loss', `${name} cannot hold a feature's source or type from GFF, so they are left out`));
    if (losesColumns && record.features.some(({ strandMark }) => strandMark))
      this.#warn(new SeqError('data-loss', `${name} cannot say that a feature has no strand, so it is put on the plus strand`));
    const [first, ...more] = checkFeatureEnds(record);
    if (first)
      report(locate(first, this.#place, first.reason + (more.length > 0 ? `, as do ${more.length} more` : '')), this.#options);
  }

  #warn(warning: SeqError): void {
    if (this.#warned.has(warning.reason)) return;
    report(locate(warning, this.#place), this.#options);
    this.#warned.add(warning.reason);
  }

  /** An item is written whole or not at all. */
  #atomically<V>(step: (writer: FormatWriter<T>) => V): V {
    const { length } = this.queue;
    try {
      return step(this.#writer);
    } catch (error) {
      this.queue.length = length;
      throw error instanceof SeqError ? locate(error, this.#place) : error;
    }
  }
}
