import type { Alphabet, ParseContext } from '@seq/core';
import { decodeAscii, decodeText, findByte, warnOfEncoding } from '@seq/core/toolkit';
import type { Passage, RawPassage } from './entry.js';

// V8 asks the system for fresh memory for each string over 128 KiB, which costs several times more than filling it.
const PIECE_SIZE = 40_000;
// Past this, holding the pieces beside the joined string would matter more.
const MAX_PIECED = 8_000_000;

/** A passage as text, with a warning for each line that may be garbled. */
export function decodePassage({ bytes, line }: RawPassage, context: Pick<ParseContext, 'warn'>, record?: string): Passage {
  const text = decodeText(bytes);
  if (/[^\0-\x7f]/.test(text))
    for (let start = 0, at = line, end; (end = findByte(bytes, 10, start) + 1) > 0; start = end)
      warnOfEncoding(bytes.subarray(start, end), context, { line: at++, record });
  return { text, line };
}

/** The residues as a string. `inPieces` leaves the joining until they are first looked at, which a reader of features may never do. */
export function decodeResidues(bytes: Uint8Array, inPieces: boolean): string {
  const size = inPieces && bytes.length < MAX_PIECED ? PIECE_SIZE : bytes.length;
  let residues = '';
  for (let at = 0; at < bytes.length; at += size) residues += decodeAscii(bytes, at, Math.min(at + size, bytes.length));
  return residues;
}

/** The alphabet of nucleotides. It goes by the letters, since the databases spell RNA with T. */
export function nucleicAlphabet(bytes: Uint8Array): Alphabet {
  const has = (letter: number): boolean => bytes.some((byte) => (byte | 32) === letter);
  return !has(116) && has(117) ? 'rna' : 'dna';
}
