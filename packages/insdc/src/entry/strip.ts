import { INPUT, lazyKernel, SCRATCH, WINDOW_SIZE } from '@seq/core/kernel';
import { type ByteQueue, isResidueCode } from '@seq/core/toolkit';
import { code } from '../kernels/generated/strip-residues.js';

interface Exports {
  stripResidues(input: number, length: number, counts: number, shuffles: number, output: number): number;
}

/** How far a scan got: the offset of the first byte that it did not take, and how many line ends it passed. */
export interface Scan {
  end: number;
  lines: number;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(code);
const LINE_COUNT = SCRATCH / 4;
const RESIDUE_COUNT = LINE_COUNT + 1;
const SHUFFLES = SCRATCH + 16;
const OUTPUT = SHUFFLES + 2048;
// Starting the kernel costs more than a plain loop over this much.
const SMALL_INPUT = 16_384;
const LINE_FEED = 10;

let kept: Uint8Array | undefined;
let shuffles: Uint8Array | undefined;

/** For each 8-bit mask, the indices of its set bits. */
function makeShuffles(): Uint8Array {
  const table = new Uint8Array(2048);
  for (let mask = 0; mask < 256; mask++)
    for (let bit = 0, to = 8 * mask; bit < 8; bit++) if (mask & (1 << bit)) table[to++] = bit;
  return table;
}

/** Strips as much as the kernel can. Its windows grow, so that a short run does not pay for copying a long chunk. */
function stripBlocks(bytes: Uint8Array, start: number, output: ByteQueue): Scan {
  const scan = { end: start, lines: 0 };
  const simd = bytes.length > SMALL_INPUT && kernel();
  if (simd) simd.bytes.set((shuffles ??= makeShuffles()), SHUFFLES);
  for (let size = 2048; simd; size = Math.min(2 * size, WINDOW_SIZE)) {
    const window = bytes.subarray(scan.end, scan.end + size);
    simd.bytes[INPUT - 1] = scan.end > start ? bytes[scan.end - 1]! : 0;
    simd.bytes.set(window, INPUT);
    const taken = simd.exports.stripResidues(INPUT, window.length, SCRATCH, SHUFFLES, OUTPUT);
    output.append(simd.bytes.subarray(OUTPUT, OUTPUT + simd.words[RESIDUE_COUNT]!));
    scan.end += taken;
    scan.lines += simd.words[LINE_COUNT]!;
    if (taken < size) break;
  }
  return scan;
}

/**
 * Adds the residues of numbered, spaced lines to `output`. It stops at the end of `bytes`, at a byte that is no residue, digit
 * or white space, and at a residue that starts a later line, which may be the start of a keyword.
 */
export function stripResidues(bytes: Uint8Array, start: number, output: ByteQueue): Scan {
  let { end, lines } = stripBlocks(bytes, start, output);
  const buffer = (kept ??= new Uint8Array(4096));
  let used = 0;
  for (; end < bytes.length; end++) {
    const byte = bytes[end]!;
    if (isResidueCode(byte)) {
      if (end > start && bytes[end - 1] === LINE_FEED) break;
      buffer[used++] = byte;
      if (used < buffer.length) continue;
      output.append(buffer);
      used = 0;
    } else if (byte === LINE_FEED) lines++;
    else if (byte !== 32 && (byte < 48 || byte > 57) && byte !== 9 && byte !== 13) break;
  }
  output.append(buffer.subarray(0, used));
  return { end, lines };
}
