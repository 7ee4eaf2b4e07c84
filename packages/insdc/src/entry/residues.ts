import type { WriteContext } from '@seq/core';
import { ByteQueue } from '@seq/core/toolkit';

/** Where a line of residues has its number: that of its first residue before it, that of its last after it, or none. */
export type Numbering = 'before' | 'after' | 'none';

const LINE_LENGTH = 60;
const BLOCK_LENGTH = 512 * LINE_LENGTH;
let buffer: Uint8Array | undefined;
let block: ByteQueue | undefined;

/** The block of residues that starts at `base`, as bytes that are good until the next call. */
function blockAt(residues: string, base: number, padding: string = ''): Uint8Array {
  (block ??= new ByteQueue()).length = 0;
  block.append(residues.slice(base, base + BLOCK_LENGTH));
  block.append(padding);
  return block.view();
}

/** Writes residues 60 to a line, in groups of ten. */
export function writeResidues(residues: string, numbering: Numbering, { output }: Pick<WriteContext, 'output'>): void {
  const out = (buffer ??= new Uint8Array(512 * 82));
  const view = new DataView(out.buffer);
  const margin = numbering === 'before' ? 9 : 4;
  for (let base = 0; base < residues.length; base += BLOCK_LENGTH) {
    const bytes = blockAt(residues, base);
    const source = new DataView(bytes.buffer, bytes.byteOffset);
    let to = 0;
    out.fill(32, 0, Math.ceil(bytes.length / LINE_LENGTH) * 82);
    for (let from = 0; from < bytes.length;) {
      const lineStart = to;
      const end = Math.min(from + LINE_LENGTH, bytes.length);
      let number = base + (margin === 9 ? from + 1 : end);
      for (to += margin; from + 10 <= end; from += 10, to += 11) {
        view.setUint32(to + 1, source.getUint32(from, true), true);
        view.setUint32(to + 5, source.getUint32(from + 4, true), true);
        view.setUint16(to + 9, source.getUint16(from + 8, true), true);
      }
      if (from < end) to++;
      while (from < end) out[to++] = bytes[from++]!;
      if (numbering === 'after') to = lineStart + 80;
      if (numbering !== 'none')
        for (let at = margin === 9 ? lineStart + 9 : to; number > 0; number = (number / 10) | 0) out[--at] = 48 + (number % 10);
      out[to++] = 10;
    }
    output(out.subarray(0, to));
  }
}

let tallies: Int32Array | undefined;

/** For two residues, by the low five bits of each: how many are A, C, G and T, in a byte each. No gap mark shares those bits. */
function makeTallies(): Int32Array {
  const table = new Int32Array(0x2000);
  [1, 3, 7, 20].forEach((bits, letter) => {
    for (let other = 0; other < 32; other++) {
      table[(bits << 8) | other]! += 256 ** letter;
      table[(other << 8) | bits]! += 256 ** letter;
    }
  });
  return table;
}

/** How many of the residues are A, C, G, T, and anything else. */
export function countBases(residues: string): number[] {
  const table = (tallies ??= makeTallies());
  const bases = [0, 0, 0, 0];
  for (let base = 0; base < residues.length; base += BLOCK_LENGTH) {
    const bytes = blockAt(residues, base, '---');
    const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
    for (let at = 0; at < words.length;) {
      let sum = 0;
      // A byte can count to 255.
      for (const end = Math.min(at + 63, words.length); at < end; at++)
        sum = (sum + table[words[at]! & 0x1f1f]! + table[(words[at]! >> 16) & 0x1f1f]!) | 0;
      for (let letter = 0; letter < 4; letter++) bases[letter]! += (sum >>> (8 * letter)) & 255;
    }
  }
  return [...bases, bases.reduce((rest, count) => rest - count, residues.length)];
}
