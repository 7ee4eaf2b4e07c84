import type { Alphabet, Batch, PackedRecords, SeqRecord } from '@seq/core';
import { decodeAscii, decodeText, encodeText, guessAlphabet, requireResidues, SpanCursor, splitTitle } from '@seq/core/toolkit';
import { recordNames } from './record.js';

/** Some bytes within a buffer. A cursor reuses one, so it is good only until the cursor is asked for another. */
export class Run {
  bytes: Uint8Array = new Uint8Array(0);
  start: number = 0;
  end: number = 0;
  private view?: DataView;

  set(bytes: Uint8Array, start: number = 0, end: number = bytes.length): this {
    if (bytes !== this.bytes) this.view = undefined;
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    return this;
  }

  /** The same buffer, to be read four bytes at a time. */
  get words(): DataView {
    return (this.view ??= new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length));
  }
}

/** Looks at the records of a batch, one at a time. A stage that reads through it is written once for bytes and for objects. */
export interface Cursor {
  /** The record that it is at, counted from 0. */
  readonly index: number;
  readonly count: number;
  readonly id: string;
  readonly description: string;
  /** All that the record answers to, as `recordNames` gives. */
  readonly names: readonly string[];
  readonly length: number;
  readonly alphabet: Alphabet;
  readonly circular: boolean;
  /** False for a record that only declares a length. */
  readonly hasResidues: boolean;
  /** What was added to each of the `scores`. */
  readonly scoreOffset: number;
  /** Moves to the next record, or to the one with this index. False if there is none. */
  next(): boolean;
  moveTo(index: number): boolean;
  /** The id as UTF-8. */
  idBytes(): Run;
  /** Throws for a record that only declares a length. */
  residues(): Run;
  scores(): Run | undefined;
}

/** Whether any of four ASCII bytes is a space or below, and so falls under 0 when 33 is taken from it. */
const hasBlank = (word: number): boolean => ((word - 0x21212121) & 0x80808080) !== 0;

export class PackedCursor extends SpanCursor implements Cursor {
  readonly packed: PackedRecords;
  readonly hasResidues: boolean = true;
  readonly circular: boolean;
  readonly scoreOffset: number;
  private readonly run: Run = new Run();

  constructor({ bytes, spans, ascii, qualityOffset, alphabet, fields, piece }: PackedRecords) {
    super(spans);
    // These are read for each record, which is quick only if the object always has one shape.
    this.packed = { bytes, spans, ascii, qualityOffset, alphabet, fields, piece };
    this.circular = fields?.circular ?? false;
    this.scoreOffset = qualityOffset ?? 0;
  }

  /** The whole title, as text. */
  get title(): string {
    const { bytes, ascii } = this.packed;
    return ascii
      ? decodeAscii(bytes, this.titleStart, this.titleEnd)
      : decodeText(bytes.subarray(this.titleStart, this.titleEnd));
  }

  get id(): string {
    if (!this.packed.ascii) return splitTitle(this.title).id;
    const { bytes, start, end } = this.idBytes();
    return decodeAscii(bytes, start, end);
  }

  get description(): string {
    return splitTitle(this.title).description;
  }

  get names(): readonly string[] {
    const accession = this.packed.fields?.accession ?? 'unknown';
    return accession === 'unknown' ? [this.id] : [this.id, accession];
  }

  get alphabet(): Alphabet {
    const { bytes, alphabet } = this.packed;
    return alphabet ?? (this.isPlainDna && this.length > 0 ? 'dna' : guessAlphabet(bytes.subarray(this.start, this.end)));
  }

  idBytes(): Run {
    const { bytes, ascii } = this.packed;
    if (!ascii) return this.run.set(encodeText(this.id));
    const { titleStart, titleEnd } = this;
    const { words } = this.run.set(bytes);
    let end = titleStart;
    while (end + 4 <= titleEnd && !hasBlank(words.getInt32(end, true))) end += 4;
    while (end < titleEnd && bytes[end]! > 32) end++;
    return this.run.set(bytes, titleStart, end);
  }

  residues(): Run {
    return this.run.set(this.packed.bytes, this.start, this.end);
  }

  scores(): Run | undefined {
    if (this.packed.qualityOffset === undefined) return undefined;
    return this.run.set(this.packed.bytes, this.qualityStart, this.qualityStart + this.length);
  }
}

export class ObjectCursor implements Cursor {
  index: number = -1;
  readonly count: number;
  readonly scoreOffset: number = 0;
  private readonly run: Run = new Run();

  constructor(readonly records: readonly SeqRecord[]) {
    this.count = records.length;
  }

  next(): boolean {
    return this.moveTo(this.index + 1);
  }

  moveTo(index: number): boolean {
    return (this.index = index) < this.count;
  }

  get record(): SeqRecord {
    return this.records[this.index]!;
  }

  get id(): string {
    return this.record.id;
  }

  get description(): string {
    return this.record.description;
  }

  get names(): readonly string[] {
    return recordNames(this.record);
  }

  get length(): number {
    return this.record.length;
  }

  get alphabet(): Alphabet {
    return this.record.alphabet;
  }

  get circular(): boolean {
    return this.record.circular;
  }

  get hasResidues(): boolean {
    return this.record.residues.length === this.record.length;
  }

  idBytes(): Run {
    return this.run.set(encodeText(this.id));
  }

  residues(): Run {
    requireResidues(this.record);
    return this.run.set(encodeText(this.record.residues));
  }

  scores(): Run | undefined {
    const { quality } = this.record;
    return quality && this.run.set(quality);
  }
}

export type BatchCursor = PackedCursor | ObjectCursor;

/** A cursor over a batch: over its bytes if it has them, and otherwise over its records. */
export const cursorOver = (batch: Batch<SeqRecord>): BatchCursor =>
  batch.packed ? new PackedCursor(batch.packed) : new ObjectCursor(batch.items());
