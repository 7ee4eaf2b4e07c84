import { INPUT, lazyKernel, SCRATCH } from '@seq/core/kernel';
import { decodeAscii } from '@seq/core/toolkit';
import { code } from './generated/scan-features.js';

interface Exports {
  scanFeatures(...args: number[]): void;
}

/** The features found in some lines of a table. */
export interface FeatureScan {
  /** The values, unwrapped and unquoted, end to end. */
  readonly text: string;
  /**
   * Groups of four numbers. A feature has one with the offset of its end, its number of lines and the index of the next feature.
   * If it is laid out plainly, one follows for its key and location, and one for each qualifier. These hold the name (bits 0 to 7
   * a hash, 8 to 14 its length, the rest an offset that the same name tends to share), the shape, and the value's bounds in `text`.
   * The shapes are 0 a flag, 1 bare, 2 quoted, 3 quoted and broken at spaces, 4 quoted and broken at the full width,
   * 5 a range and 6 its complement. The last two have their positions for bounds.
   */
  readonly items: Int32Array;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(code);
// An offset must fit in 16 bits.
const MAX_LENGTH = 65_536;
const TEXT = SCRATCH + 2048;
const ITEMS = TEXT + 2 * MAX_LENGTH;

/**
 * Scans up to 64 KiB of whole lines of a GenBank or EMBL feature table, which start with `margin` and hold `width` characters of
 * a value. Unless `isLast`, the last of several features is left for the next call. Gives nothing where the kernel cannot run.
 */
export function scanFeatures(bytes: Uint8Array, isLast: boolean, margin: string, width: number): FeatureScan | undefined {
  const simd = bytes.length <= MAX_LENGTH && kernel();
  if (!simd) return undefined;
  simd.bytes.set(bytes, INPUT);
  const lead = margin.charCodeAt(0) | (margin.charCodeAt(1) << 8);
  simd.exports.scanFeatures(INPUT, bytes.length, +isLast, lead, width, SCRATCH, TEXT, ITEMS);
  return {
    text: decodeAscii(simd.bytes, TEXT, TEXT + simd.words[SCRATCH / 4 + 1]!),
    items: new Int32Array(simd.bytes.buffer.slice(ITEMS, simd.words[SCRATCH / 4])),
  };
}
