import type { WriteContext } from '@seq/core';
import { encodeText } from '@seq/core/toolkit';

/** Where a line of residues has its number: that of its first residue before it, that of its last after it, or none. */
export type Numbering = 'before' | 'after' | 'none';

const LINE_LENGTH = 60;
const BLOCK_LENGTH = 512 * LINE_LENGTH;
let buffer: Uint8Array | undefined;

/** Writes residues 60 to a line, in groups of ten. */
export function writeResidues(residues: string, numbering: Numbering, { output }: Pick<WriteContext, 'output'>): void {
  const out = (buffer ??= new Uint8Array(512 * 82));
  const margin = numbering === 'before' ? 9 : 4;
  for (let base = 0; base < residues.length; base += BLOCK_LENGTH) {
    const bytes = encodeText(residues.slice(base, base + BLOCK_LENGTH));
    let to = 0;
    out.fill(32, 0, Math.ceil(bytes.length / LINE_LENGTH) * 82);
    for (let from = 0; from < bytes.length;) {
      const lineStart = to;
      const end = Math.min(from + LINE_LENGTH, bytes.length);
      let number = base + (margin === 9 ? from + 1 : end);
      for (to += margin; from < end;) {
        const groupEnd = Math.min(from + 10, end);
        for (to++; from < groupEnd;) out[to++] = bytes[from++]!;
      }
      if (numbering === 'after') to = lineStart + 80;
      if (numbering !== 'none')
        for (let at = margin === 9 ? lineStart + 9 : to; number > 0; number = (number / 10) | 0) out[--at] = 48 + (number % 10);
      out[to++] = 10;
    }
    output(out.subarray(0, to));
  }
}

/** How many of the residues are A, C, G, T, and anything else. */
export function countBases(residues: string): number[] {
  const counts = new Uint32Array(128);
  for (let at = 0; at < residues.length; at++) counts[residues.charCodeAt(at) | 32]!++;
  const bases = Array.from('acgt', (base) => counts[base.charCodeAt(0)]!);
  return [...bases, bases.reduce((rest, count) => rest - count, residues.length)];
}
