import { addressOf, type Kernel, SCRATCH, WINDOW_SIZE } from '@seq/core/kernel';
import { ByteQueue } from '@seq/core/toolkit';

interface Exports {
  scan(input: number, length: number, entries: number, limit: number): number;
}

/** A kernel that writes entries for whole lines. */
export type ScanKernel = () => Kernel<Exports> | undefined;

const ENTRIES_END = SCRATCH + 2_097_152;

/** Makes a function that gives the entries for whole lines, good until its next call. They may cover only the first lines, or none. */
export function lineScanner(kernel: ScanKernel): (lines: Uint8Array) => Int32Array {
  // The entries are copied, since a warning's listener may run another kernel.
  const copy = new ByteQueue();
  return (lines) => {
    const simd = lines.length <= WINDOW_SIZE && kernel();
    copy.length = 0;
    if (simd)
      copy.append(simd.bytes.subarray(SCRATCH, simd.exports.scan(addressOf(simd, lines), lines.length, SCRATCH, ENTRIES_END)));
    return new Int32Array(copy.view().buffer, 0, copy.length / 4);
  };
}
