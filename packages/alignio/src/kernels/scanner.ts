import { addressOf, type Kernel, SCRATCH, WINDOW_SIZE } from '@seq/core/kernel';

interface Exports {
  scan(input: number, length: number, entries: number, limit: number): number;
}

/** A kernel that writes entries for whole lines. */
export type ScanKernel = () => Kernel<Exports> | undefined;

const ENTRIES_END = SCRATCH + 2_097_152;

/** Runs a kernel for one file. It keeps copies of the entries, since a warning's listener may run another kernel. */
export class Scanner {
  private copies: Int32Array = new Int32Array(0);
  private used: number = 0;

  constructor(private readonly kernel: ScanKernel) {}

  /** The entries for some whole lines, good until `clear`. They may cover only the first lines, or none. */
  scan(lines: Uint8Array): Int32Array {
    const simd = lines.length <= WINDOW_SIZE && this.kernel();
    if (!simd) return new Int32Array(0);
    const end = simd.exports.scan(addressOf(simd, lines), lines.length, SCRATCH, ENTRIES_END);
    const entries = simd.words.subarray(SCRATCH / 4, end / 4);
    if (this.copies.length < this.used + entries.length) this.copies = new Int32Array(2 * (this.used + entries.length));
    this.copies.set(entries, this.used);
    return this.copies.subarray(this.used, (this.used += entries.length));
  }

  clear(): void {
    this.used = 0;
  }
}
