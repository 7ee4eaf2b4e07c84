import { code } from './generated/index-lines.js';
import { INPUT, lazyKernel, SCRATCH, WINDOW_SIZE } from './runtime.js';

/** What a line may hold. Each is one bit of `LineIndex.flags`. */
export const LineFlag = {
  /** Something other than A, C, G, T and N, in either case. */
  notBases: 1,
  /** Something other than letters. */
  notLetters: 2,
  /** A byte outside `lowest` to 126. */
  notVisible: 4,
  /** A byte above 127. */
  notAscii: 8,
} as const;

interface Exports {
  indexLines(input: number, length: number, lowest: number, base: number, ends: number, flags: number): number;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(code);
const FLAGS = SCRATCH + 4 * (WINDOW_SIZE + 1);

function flagsOf(byte: number, lowest: number): number {
  const lower = String.fromCharCode(byte | 32);
  return (
    ('acgtn'.includes(lower) ? 0 : LineFlag.notBases) |
    (lower >= 'a' && lower <= 'z' ? 0 : LineFlag.notLetters) |
    (byte >= lowest && byte <= 126 ? 0 : LineFlag.notVisible) |
    (byte < 128 ? 0 : LineFlag.notAscii)
  );
}

/** Finds the lines in some bytes and what each holds, in one pass. */
export class LineIndex {
  /** How many lines end in a line feed. Entry `count` describes what follows the last one, which may be nothing. */
  count: number = 0;
  /** The offset of each line's line feed. */
  ends: Uint32Array = new Uint32Array(0);
  /** Each line's `LineFlag` bits. */
  flags: Uint8Array = new Uint8Array(0);
  private table?: Uint8Array;

  /** `lowest`, at most 97, is the lowest byte that counts as visible. */
  constructor(private readonly lowest: number = 33) {}

  /** Replaces the index with that of `bytes`. */
  scan(bytes: Uint8Array): void {
    this.count = 0;
    let base = 0;
    do {
      // A line that a window cuts keeps the flags of its first part.
      const line = this.count;
      const carried = base > 0 ? this.flags[line]! : 0;
      this.scanWindow(bytes.subarray(base, base + WINDOW_SIZE), base);
      this.flags[line]! |= carried;
    } while ((base += WINDOW_SIZE) < bytes.length);
  }

  private reserve(extra: number): void {
    if (this.count + extra <= this.ends.length) return;
    const { ends, flags } = this;
    this.ends = new Uint32Array(2 * (this.count + extra));
    this.flags = new Uint8Array(this.ends.length);
    this.ends.set(ends);
    this.flags.set(flags);
  }

  private scanWindow(window: Uint8Array, base: number): void {
    const simd = kernel();
    if (!simd) return this.scanPlainly(window, base);
    simd.bytes.set(window, INPUT);
    simd.bytes[INPUT + window.length] = 10;
    const entries = simd.exports.indexLines(INPUT, window.length, this.lowest, base, SCRATCH, FLAGS);
    this.reserve(entries);
    this.ends.set(simd.words.subarray(SCRATCH / 4, SCRATCH / 4 + entries), this.count);
    this.flags.set(simd.bytes.subarray(FLAGS, FLAGS + entries), this.count);
    this.count += entries - 1;
  }

  private scanPlainly(window: Uint8Array, base: number): void {
    const table = (this.table ??= Uint8Array.from({ length: 256 }, (_, byte) => flagsOf(byte, this.lowest)));
    for (let at = 0; at <= window.length; at++) {
      let flags = 0;
      while (at < window.length && window[at] !== 10) flags |= table[window[at++]!]!;
      this.reserve(1);
      this.ends[this.count] = base + at;
      this.flags[this.count++] = flags;
    }
    this.count--;
  }
}
