import { addressOf, type Kernel, SCRATCH, WINDOW_SIZE } from '@seq/core/kernel';

/** What a kernel of this family exports. It rewrites each piece (start, end, mode), and returns the length written. */
export interface RecodeExports {
  recode(input: number, base: number, pieces: number, count: number, output: number): number;
}

/** A kernel that rewrites pieces of a buffer, and its plain twin. Mode 0 copies. */
export interface Recoding {
  /** The started kernel, with any tables that it needs put in place. */
  kernel(): Kernel<RecodeExports> | undefined;
  /** Writes one piece to `output` at `at`, and returns the offset after it. */
  plainly(piece: Uint8Array, mode: number, output: Uint8Array, at: number): number;
}

/** The longest piece. It is a whole number of codons. */
export const MAX_PIECE: number = 3 * 32_768;

const MAX_PIECES = 8192;
const OUTPUT = SCRATCH + 12 * MAX_PIECES;

/** Rewrites pieces of `source` into `output`, one after another, with one call of the kernel for each window. */
export class Recoder {
  private readonly pieces: Uint32Array = new Uint32Array(3 * MAX_PIECES);
  private source: Uint8Array = new Uint8Array(0);
  private output: Uint8Array = new Uint8Array(0);
  private written: number = 0;
  private used: number = 0;
  private low: number = 0;
  private high: number = 0;

  constructor(private readonly recoding: Recoding) {}

  /** Starts on a new source, whose output will be at most `size` bytes. The last output is overwritten. */
  begin(source: Uint8Array, size: number): void {
    if (this.output.length < size) this.output = new Uint8Array(size + Math.min(size, 4 * WINDOW_SIZE));
    this.source = source;
    this.written = this.used = 0;
  }

  /** Adds a piece of at most `MAX_PIECE` bytes. Pieces may not overlap, and are fastest in rising order. */
  add(start: number, end: number, mode: number): void {
    if (this.used === this.pieces.length || start < this.high || end - this.low > WINDOW_SIZE) this.flush();
    if (this.used === 0) this.low = start;
    this.high = end;
    this.pieces[this.used++] = start;
    this.pieces[this.used++] = end;
    this.pieces[this.used++] = mode;
  }

  /** Adds a stretch of any length, in pieces from its start, or from its end if it is to be reversed. */
  addAll(start: number, end: number, mode: number, backwards: boolean = false): void {
    if (backwards) for (let at = end; at > start; at -= MAX_PIECE) this.add(Math.max(start, at - MAX_PIECE), at, mode);
    else for (let at = start; at < end; at += MAX_PIECE) this.add(at, Math.min(end, at + MAX_PIECE), mode);
  }

  /** All that was written since `begin`. */
  finish(): Uint8Array {
    this.flush();
    return this.output.subarray(0, this.written);
  }

  private flush(): void {
    const { pieces, used, source, output } = this;
    if (used === 0) return;
    this.used = 0;
    const simd = this.recoding.kernel();
    if (!simd) {
      for (let at = 0; at < used; at += 3) {
        const piece = source.subarray(pieces[at], pieces[at + 1]);
        if (pieces[at + 2] === 0) output.set(piece, (this.written += piece.length) - piece.length);
        else this.written = this.recoding.plainly(piece, pieces[at + 2]!, output, this.written);
      }
      return;
    }
    const input = addressOf(simd, source.subarray(this.low, this.high));
    simd.words.set(pieces.subarray(0, used), SCRATCH / 4);
    const length = simd.exports.recode(input, this.low, SCRATCH, used / 3, OUTPUT);
    output.set(simd.bytes.subarray(OUTPUT, OUTPUT + length), this.written);
    this.written += length;
  }
}
