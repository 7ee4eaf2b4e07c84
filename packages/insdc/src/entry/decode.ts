import type { Alphabet } from '@seq/core';
import { decodeAscii } from '@seq/core/toolkit';

/** V8 asks the system for fresh memory for each string over 128 KiB, which costs several times more than filling it. */
export const PIECE_SIZE = 40_000;
// Past this, holding the pieces beside the joined string would matter more.
const MAX_PIECED = 8_000_000;

/** Checks four bytes at a time, which with a plain copy is much quicker than decoding UTF-8. `bytes` must start a buffer. */
export function isAscii(bytes: Uint8Array): boolean {
  const words = new Int32Array(bytes.buffer, 0, bytes.length >> 2);
  let bits = 0;
  for (let at = 0; at < words.length; at++) bits |= words[at]!;
  for (let at = 4 * words.length; at < bytes.length; at++) bits |= bytes[at]!;
  return (bits & 0x80808080) === 0;
}

/**
 * The residues as a string, and their alphabet if they are nucleotides. That goes by the letters, since the databases spell RNA
 * with T. `inPieces` leaves the joining until they are first looked at, which a reader of features may never do.
 */
export function decodeResidues(bytes: Uint8Array, inPieces: boolean): { residues: string; nucleicAlphabet: Alphabet } {
  const size = inPieces && bytes.length < MAX_PIECED ? PIECE_SIZE : bytes.length;
  let residues = '';
  for (let at = 0; at < bytes.length; at += size) residues += decodeAscii(bytes, at, Math.min(at + size, bytes.length));
  const has = (letter: number): boolean => bytes.some((byte) => (byte | 32) === letter);
  return { residues, nucleicAlphabet: !has(116) && has(117) ? 'rna' : 'dna' };
}
