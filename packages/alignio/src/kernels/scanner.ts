import { addressOf, lazyKernel, SCRATCH, WINDOW_SIZE } from '@seq/core/kernel';

interface Exports {
  scan(input: number, length: number, entries: number, limit: number): number;
}

/** Gives a kernel's entries for some whole lines, good until its next call. They may cover only the first lines, or none. */
export type Scanner = (lines: Uint8Array) => Int32Array;

const ENTRIES_END = SCRATCH + 2_097_152;

/** Makes a scanner for each file, all of which use one kernel. */
export function scanners(code: string): () => Scanner {
  const kernel = lazyKernel<Exports>(code);
  return () => {
    let copy = new Int32Array(0);
    return (lines) => {
      const simd = lines.length <= WINDOW_SIZE && kernel();
      if (!simd) return new Int32Array(0);
      const end = simd.exports.scan(addressOf(simd, lines), lines.length, SCRATCH, ENTRIES_END);
      const entries = simd.words.subarray(SCRATCH / 4, end / 4);
      // A warning's listener may run another kernel, so the entries cannot stay where they are.
      if (copy.length < entries.length) copy = new Int32Array(2 * entries.length);
      copy.set(entries);
      return copy.subarray(0, entries.length);
    };
  };
}
