/** A stretch of the old sequence `a` and the stretch of the new sequence `b` in its place: 0-based, ends excluded. */
export interface Block {
  a0: number;
  a1: number;
  b0: number;
  b1: number;
}

export const blockSize = ({ a0, a1, b0, b1 }: Block): number => Math.max(a1 - a0, b1 - b0);

/** The block without the residues that its two sides share at either end. */
export function trimmed(a: Uint8Array, b: Uint8Array, { a0, a1, b0, b1 }: Block): Block {
  for (; a0 < a1 && b0 < b1 && a[a1 - 1] === b[b1 - 1]; b1--) a1--;
  for (; a0 < a1 && b0 < b1 && a[a0] === b[b0]; b0++) a0++;
  return { a0, a1, b0, b1 };
}

/** The circle `bytes`, read from index `start`. */
export function rotated(bytes: Uint8Array, start: number): Uint8Array {
  if (start === 0) return bytes;
  const result = new Uint8Array(bytes.length);
  result.set(bytes.subarray(start));
  result.set(bytes.subarray(0, start), bytes.length - start);
  return result;
}

export function sameBytes(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): boolean {
  for (let index = 0; index < length; index++) if (a[aStart + index] !== b[bStart + index]) return false;
  return true;
}
