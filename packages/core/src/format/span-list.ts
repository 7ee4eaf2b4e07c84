import { SPAN_SIZE } from './packed.js';

/** Builds the `spans` of `PackedRecords`, reusing its memory from chunk to chunk. */
export class SpanList {
  #numbers: Uint32Array = new Uint32Array(0);
  #taken: number = 0;
  #used: number = 0;

  /** Adds a record. The arguments are those that `PackedRecords.spans` describes. */
  add(titleStart: number, titleEnd: number, start: number, end: number, qualityStart: number, isPlainDna: boolean): void {
    this.#reserve(SPAN_SIZE);
    const numbers = this.#numbers;
    const used = this.#used;
    numbers[used] = titleStart;
    numbers[used + 1] = titleEnd;
    numbers[used + 2] = start;
    numbers[used + 3] = end;
    numbers[used + 4] = qualityStart;
    numbers[used + 5] = isPlainDna ? 1 : 0;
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
      while (spans[at]! < spans[at + 1]! && bytes[spans[at + 1]! - 1]! <= 32) spans[at + 1]!--;
      while (spans[at]! < spans[at + 1]! && bytes[spans[at]!]! <= 32) spans[at]!++;
    }
    return spans;
  }

  /** Starts again, for the next chunk. */
  clear(): void {
    this.#taken = this.#used = 0;
  }
}
