import { INPUT, lazyKernel, SCRATCH } from '@seq/core/kernel';
import { decodeAscii } from '@seq/core/toolkit';
import { code } from './generated/scan-features.js';

/** The features in some lines of a table. Read it with the functions below. */
export interface FeatureScan {
  readonly input: Uint8Array;
  /** The values, unwrapped and unquoted, end to end. */
  readonly text: string;
  /** Each feature has a head row. If it is laid out plainly, a row follows for its key and location, and one for each qualifier. */
  readonly rows: Int32Array;
}

/** How many numbers a row has. */
export const ROW = 4;
/** How a value is written. `words` is quoted and broken at spaces, `letters` at the full width. The last two are locations. */
export const SHAPE = { flag: 0, bare: 1, quoted: 2, words: 3, letters: 4, range: 5, complement: 6 } as const;

// A head row: where the feature ends in the input, how many lines it has, and the next head row.
export const endOffset = ({ rows }: FeatureScan, head: number): number => rows[head]!;
export const lineCount = ({ rows }: FeatureScan, head: number): number => rows[head + 1]!;
export const nextHead = ({ rows }: FeatureScan, head: number): number => rows[head + 2]!;

// Any other row: its name's tag, its shape, and the bounds of its value in `text`, or those of a range on the sequence.
export const tagOf = ({ rows }: FeatureScan, row: number): number => rows[row]!;
export const shapeOf = ({ rows }: FeatureScan, row: number): number => rows[row + 1]!;
export const startOf = ({ rows }: FeatureScan, row: number): number => rows[row + 2]!;
export const endOf = ({ rows }: FeatureScan, row: number): number => rows[row + 3]!;
export const valueOf = (scan: FeatureScan, row: number): string => scan.text.slice(startOf(scan, row), endOf(scan, row));

// A tag: a hash in bits 0 to 7, the name's length in bits 8 to 14, and then an offset that the same name tends to share.
export const HASHES = 256;
export const hashOf = (tag: number): number => tag & 255;
export const spellingOf = ({ input }: FeatureScan, tag: number): string =>
  decodeAscii(input, tag >> 15, (tag >> 15) + ((tag >> 8) & 127));

const kernel = /* @__PURE__ */ lazyKernel<{ scanFeatures(...args: number[]): void }>(code);
// An offset must fit in 16 bits.
const MAX_LENGTH = 65_536;
const TEXT = SCRATCH + 2048;
const ROWS = TEXT + 2 * MAX_LENGTH;

/**
 * Scans up to 64 KiB of whole lines of a GenBank or EMBL feature table, which start with `margin` and hold `width` characters of
 * a value. Unless `isLast`, the last of several features is left for the next call. Gives nothing where the kernel cannot run.
 */
export function scanFeatures(input: Uint8Array, isLast: boolean, margin: string, width: number): FeatureScan | undefined {
  const simd = input.length <= MAX_LENGTH && kernel();
  if (!simd) return undefined;
  simd.bytes.set(input, INPUT);
  const lead = margin.charCodeAt(0) | (margin.charCodeAt(1) << 8);
  simd.exports.scanFeatures(INPUT, input.length, +isLast, lead, width, SCRATCH, TEXT, ROWS);
  const [rowsEnd, textLength] = simd.words.subarray(SCRATCH / 4);
  const text = decodeAscii(simd.bytes, TEXT, TEXT + textLength!);
  return { input, text, rows: new Int32Array(simd.bytes.buffer.slice(ROWS, rowsEnd)) };
}
