// The one place in TypeScript that knows the layout of `PackedRecords.spans`.

/** How many numbers describe one record in `PackedRecords.spans`. */
export const SPAN_SIZE = 6;

const TITLE_START = 0;
const TITLE_END = 1;
const START = 2;
const END = 3;
const QUALITY_START = 4;
const IS_PLAIN_DNA = 5;

/** Reads spans by name: `for (const span = new SpanCursor(spans); span.next(); ) total += span.length`. Ends are exclusive offsets. */
export class SpanCursor {
  declare titleStart: number;
  declare titleEnd: number;
  /** Where the residues start and end, and how many there are. */
  declare start: number;
  declare end: number;
  declare length: number;
  declare qualityStart: number;
  /** Whether every residue is known to be A, C, G, T or N. */
  declare isPlainDna: boolean;
  /** The record that it is at, counted from 0. It starts before the first. */
  declare index: number;
  /** How many records there are. */
  declare readonly count: number;
  readonly #spans: Uint32Array;

  constructor(spans: Uint32Array) {
    this.#spans = spans;
    this.count = spans.length / SPAN_SIZE;
    // With its fields from the start it has one shape, which loops read more quickly.
    this.moveTo(0);
    this.index = -1;
  }

  /** Moves to the next record. False after the last. */
  next(): boolean {
    return this.moveTo(this.index + 1);
  }

  /** Moves to the record with this index. False if there is none. */
  moveTo(index: number): boolean {
    if ((this.index = index) >= this.count) return false;
    const spans = this.#spans;
    const at = index * SPAN_SIZE;
    this.titleStart = spans[at + TITLE_START]!;
    this.titleEnd = spans[at + TITLE_END]!;
    this.length = (this.end = spans[at + END]!) - (this.start = spans[at + START]!);
    this.qualityStart = spans[at + QUALITY_START]!;
    this.isPlainDna = spans[at + IS_PLAIN_DNA] !== 0;
    return true;
  }
}

/** Builds the `spans` of `PackedRecords`, reusing its memory from chunk to chunk. */
export class SpanList {
  #numbers: Uint32Array = new Uint32Array(0);
  #taken: number = 0;
  #used: number = 0;

  /** Adds a record. The arguments are those that `SpanCursor` reads. */
  add(titleStart: number, titleEnd: number, start: number, end: number, qualityStart: number, isPlainDna: boolean): void {
    this.#reserve(SPAN_SIZE);
    const numbers = this.#numbers;
    const used = this.#used;
    numbers[used + TITLE_START] = titleStart;
    numbers[used + TITLE_END] = titleEnd;
    numbers[used + START] = start;
    numbers[used + END] = end;
    numbers[used + QUALITY_START] = qualityStart;
    numbers[used + IS_PLAIN_DNA] = +isPlainDna;
    this.#used += SPAN_SIZE;
  }

  /** Adds records that are already in the form of spans. */
  addAll(spans: Uint32Array): void {
    this.#reserve(spans.length);
    this.#numbers.set(spans, this.#used);
    this.#used += spans.length;
  }

  #reserve(extra: number): void {
    if (this.#used + extra <= this.#numbers.length) return;
    const grown = new Uint32Array(2 * (this.#used + extra));
    grown.set(this.#numbers);
    this.#numbers = grown;
  }

  /** The spans added since the last call, with the white space around each title in `bytes` left out. They are good until `clear`. */
  take(bytes: Uint8Array): Uint32Array {
    const spans = this.#numbers.subarray(this.#taken, (this.#taken = this.#used));
    for (let at = 0; at < spans.length; at += SPAN_SIZE) {
      const start = at + TITLE_START;
      const end = at + TITLE_END;
      while (spans[start]! < spans[end]! && bytes[spans[end]! - 1]! <= 32) spans[end]!--;
      while (spans[start]! < spans[end]! && bytes[spans[start]!]! <= 32) spans[start]!++;
    }
    return spans;
  }

  /** Starts again, for the next chunk. */
  clear(): void {
    this.#taken = this.#used = 0;
  }
}
