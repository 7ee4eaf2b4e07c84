import type { Kernel } from '@seq/core/kernel';

// Asking an array for its buffer is slow, and most calls bring the same one.
let last: Uint8Array | undefined;

/** Whether bytes lie in the kernels' memory, where they can be changed in place. */
export function isResident(simd: Kernel<unknown>, bytes: Uint8Array): boolean {
  if (bytes !== last && bytes.buffer !== simd.bytes.buffer) return false;
  last = bytes;
  return true;
}
