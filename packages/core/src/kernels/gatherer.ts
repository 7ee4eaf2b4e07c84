import { code } from './generated/gather.js';
import { addressOf, lazyKernel, SCRATCH, WINDOW_SIZE } from './runtime.js';

interface Exports {
  gather(origin: number, pieces: number, output: number): number;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(code);
/** A piece is its start, its end, a byte to put first, a byte to put after each line, and the width of a line. A 0 is no byte. */
const PIECE_SIZE = 5;
const MAX_PIECES = 8192;
// A line this long is cheaper to pass on as it is.
const LONG_LINE = 32_768;
const LINE_FEED = 10;

/** Joins many short pieces of a buffer, at far less than the cost of a copy call for each. */
export class Gatherer {
  readonly #output: (bytes: Uint8Array) => void;
  #source: Uint8Array = new Uint8Array(0);
  readonly #pieces: Uint32Array = new Uint32Array(PIECE_SIZE * MAX_PIECES);
  #used: number = 0;
  #low: number = 0;
  #high: number = 0;

  /** `output` receives the joined bytes, and must copy them at once. */
  constructor(output: (bytes: Uint8Array) => void) {
    this.#output = output;
  }

  /** Takes the pieces that follow from `source`, and drops any that were not flushed. */
  begin(source: Uint8Array): void {
    this.#source = source;
    this.#used = 0;
  }

  /**
   * Adds the bytes from `start` up to `end`, with the byte `trailer` after them and `leader` before, unless those are 0.
   * Pieces in rising order are fastest.
   */
  add(start: number, end: number, trailer: number = 0, leader: number = 0): void {
    if (end - start < LONG_LINE) return this.#addPiece(start, end, leader, trailer, LONG_LINE);
    this.#addPiece(start, start, leader, 0, LONG_LINE);
    this.flush();
    this.#output(this.#source.subarray(start, end));
    this.#addPiece(end, end, 0, trailer, LONG_LINE);
  }

  /** Adds the bytes from `start` up to `end` as lines of at most `width` bytes, each followed by a line feed. */
  addLines(start: number, end: number, width: number): void {
    const isWide = width >= LONG_LINE;
    const step = isWide ? width : end - start < LONG_LINE ? LONG_LINE : LONG_LINE - (LONG_LINE % width);
    for (let at = start; at < end; at += step) {
      if (isWide) this.add(at, Math.min(at + step, end), LINE_FEED);
      else this.#addPiece(at, Math.min(at + step, end), 0, LINE_FEED, width);
    }
  }

  /** Outputs what has been added. */
  flush(): void {
    if (this.#used === 0) return;
    const pieces = this.#pieces.subarray(0, this.#used);
    this.#used = 0;
    const simd = kernel();
    if (!simd) return this.#output(this.#gatherPlainly(pieces));
    const input = addressOf(simd, this.#source.subarray(this.#low, this.#high));
    simd.words.set(pieces, SCRATCH / 4);
    const output = SCRATCH + pieces.byteLength;
    this.#output(simd.bytes.subarray(output, simd.exports.gather(input - this.#low, SCRATCH, output)));
  }

  #addPiece(start: number, end: number, leader: number, trailer: number, width: number): void {
    const pieces = this.#pieces;
    if (this.#used === pieces.length || start < this.#high || end - this.#low > WINDOW_SIZE) this.flush();
    let used = this.#used;
    if (used === 0) this.#low = start;
    this.#high = end;
    pieces[used++] = start;
    pieces[used++] = end;
    pieces[used++] = leader;
    pieces[used++] = trailer;
    pieces[used++] = width;
    this.#used = used;
  }

  #gatherPlainly(pieces: Uint32Array): Uint8Array {
    const joined = new Uint8Array(2 * (this.#high - this.#low) + pieces.length);
    let length = 0;
    for (let next = 0; next < pieces.length;) {
      let at = pieces[next++]!;
      const end = pieces[next++]!;
      const leader = pieces[next++]!;
      const trailer = pieces[next++]!;
      const width = pieces[next++]!;
      if (leader) joined[length++] = leader;
      do {
        for (const lineEnd = Math.min(at + width, end); at < lineEnd; at++) joined[length++] = this.#source[at]!;
        if (trailer) joined[length++] = trailer;
      } while (at < end);
    }
    return joined.subarray(0, length);
  }
}
