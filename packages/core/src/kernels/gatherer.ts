import { code } from './generated/gather.js';
import { addressOf, lazyKernel, SCRATCH, WINDOW_SIZE } from './runtime.js';

interface Exports {
  gather(input: number, base: number, pieces: number, count: number, output: number): number;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(code);
const MAX_PIECES = 8192;
// A piece this long is cheaper to pass on as it is.
const LONG_PIECE = 32_768;

/** Joins many short pieces of a buffer, at far less than the cost of a copy call for each. */
export class Gatherer {
  readonly #output: (bytes: Uint8Array) => void;
  #source: Uint8Array = new Uint8Array(0);
  readonly #pieces: Uint32Array = new Uint32Array(3 * MAX_PIECES);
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

  /** Adds the bytes from `start` up to `end`, and then the byte `trailer` unless that is 0. Pieces in rising order are fastest. */
  add(start: number, end: number, trailer: number = 0): void {
    if (end - start >= LONG_PIECE) {
      this.flush();
      this.#output(this.#source.subarray(start, end));
      start = end;
    }
    if (this.#used === this.#pieces.length || start < this.#high || end - this.#low > WINDOW_SIZE) this.flush();
    if (this.#used === 0) this.#low = start;
    this.#high = end;
    this.#pieces[this.#used++] = start;
    this.#pieces[this.#used++] = end;
    this.#pieces[this.#used++] = trailer;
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
    const output = SCRATCH + this.#pieces.byteLength;
    const length = simd.exports.gather(input, this.#low, SCRATCH, pieces.length / 3, output);
    this.#output(simd.bytes.subarray(output, output + length));
  }

  #gatherPlainly(pieces: Uint32Array): Uint8Array {
    const joined = new Uint8Array(this.#high - this.#low + pieces.length / 3);
    let length = 0;
    for (let piece = 0; piece < pieces.length; piece += 3) {
      for (let at = pieces[piece]!; at < pieces[piece + 1]!; at++) joined[length++] = this.#source[at]!;
      if (pieces[piece + 2]) joined[length++] = pieces[piece + 2]!;
    }
    return joined.subarray(0, length);
  }
}
