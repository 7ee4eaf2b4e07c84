import { INPUT, type Kernel, lazyKernel, SCRATCH, WINDOW_SIZE } from '@seq/core/kernel';
import type { ByteQueue } from '@seq/core/toolkit';
import { code } from './generated/strip-residues.js';

interface Exports {
  stripResidues(input: number, length: number, counts: number, shuffles: number, output: number): number;
  skipLines(input: number, length: number, counts: number, lead: number): number;
}

/** How far a scan got. */
export interface Scan {
  /** The offset of the first byte that it did not take. */
  end: number;
  /** How many line ends it passed. */
  lines: number;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(code);
const SHUFFLES = SCRATCH + 16;
const OUTPUT = SHUFFLES + 2048;
// Starting a kernel costs more than a plain loop over this much.
const SMALL_INPUT = 16_384;

let shuffles: Uint8Array | undefined;

/** For each 8-bit mask, the indices of its set bits. */
function makeShuffles(): Uint8Array {
  const table = new Uint8Array(2048);
  for (let mask = 0; mask < 256; mask++)
    for (let bit = 0, to = 8 * mask; bit < 8; bit++) if (mask & (1 << bit)) table[to++] = bit;
  return table;
}

/** Runs a kernel over windows that grow, so that a short run does not pay for copying a long chunk. */
function scanBlocks(bytes: Uint8Array, start: number, step: (simd: Kernel<Exports>, length: number) => number): Scan {
  const scan = { end: start, lines: 0 };
  const simd = bytes.length > SMALL_INPUT && kernel();
  for (let size = 2048; simd; size = Math.min(2 * size, WINDOW_SIZE)) {
    const window = bytes.subarray(scan.end, scan.end + size);
    simd.bytes[INPUT - 1] = scan.end > start ? bytes[scan.end - 1]! : 0;
    simd.bytes.set(window, INPUT);
    const taken = step(simd, window.length);
    scan.end += taken;
    scan.lines += simd.words[SCRATCH / 4]!;
    if (taken < size) break;
  }
  return scan;
}

/** Does the start of the work of `stripResidues`. */
export function stripBlocks(bytes: Uint8Array, start: number, output: ByteQueue): Scan {
  return scanBlocks(bytes, start, (simd, length) => {
    simd.bytes.set((shuffles ??= makeShuffles()), SHUFFLES);
    const taken = simd.exports.stripResidues(INPUT, length, SCRATCH, SHUFFLES, OUTPUT);
    output.append(simd.bytes.subarray(OUTPUT, OUTPUT + simd.words[SCRATCH / 4 + 1]!));
    return taken;
  });
}

/** Does the start of the work of `skipLines`. */
export function skipBlocks(bytes: Uint8Array, start: number, lead: number): Scan {
  return scanBlocks(bytes, start, (simd, length) => simd.exports.skipLines(INPUT, length, SCRATCH, lead));
}
