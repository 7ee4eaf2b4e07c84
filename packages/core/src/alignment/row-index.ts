import { code } from '../kernels/generated/index-rows.js';
import { INPUT, lazyKernel, SCRATCH, WINDOW_SIZE } from '../kernels/runtime.js';

interface Exports {
  indexRows(input: number, length: number, entries: number, most: number): number;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(code);
const ENTRY_SIZE = 10;
const MOST_LINES = 65_536;

/**
 * Ten numbers for each line of `bytes`, which must end in a line feed. Offsets count from the start of `bytes`.
 * - 0: the offset of the line feed.
 * - 1: flags. 1: the line has a control code or is not ASCII, and the numbers below mean nothing.
 *   2: besides `-` and `.`, its last word has more than A, C, G, T and N. 4: it has more than letters.
 * - 2, 3: where the last word starts, and how many of its characters are neither `-` nor `.`.
 * - 4 to 9: for each of the first three words, where it ends and where the next starts.
 *
 * It covers up to 65,536 lines. It is empty without SIMD or for over 512 KiB, and the caller then reads line by line.
 * `spare` is the buffer of an earlier result, to be used again.
 */
export function indexRows(bytes: Uint8Array, spare?: ArrayBufferLike): Int32Array {
  const simd = bytes.length <= WINDOW_SIZE && bytes[bytes.length - 1] === 10 && kernel();
  if (!simd) return new Int32Array(0);
  simd.bytes[INPUT - 1] = 10;
  simd.bytes.set(bytes, INPUT);
  const count = simd.exports.indexRows(INPUT, bytes.length, SCRATCH, MOST_LINES);
  const length = count * ENTRY_SIZE;
  const entries = new Int32Array(spare && spare.byteLength >= 4 * length ? spare : new ArrayBuffer(6 * length), 0, length);
  entries.set(simd.words.subarray(SCRATCH / 4, SCRATCH / 4 + length));
  return entries;
}
