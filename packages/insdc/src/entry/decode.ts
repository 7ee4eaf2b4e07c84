import { type Alphabet, type ParseContext, type Place, SeqError } from '@seq/core';
import { decodeText, findByte, warnOfEncoding } from '@seq/core/toolkit';
import type { Passage, RawPassage } from './entry.js';

export const tooLongError = (place: Place): SeqError =>
  new SeqError('limit-exceeded', 'the record does not fit in a JavaScript string', place);

/** A passage as text, with a warning for each line that may be garbled. */
export function decodePassage({ bytes, line }: RawPassage, context: Pick<ParseContext, 'warn'>, record?: string): Passage {
  const text = decodeText(bytes);
  if (/[^\0-\x7f]/.test(text))
    for (let start = 0, at = line, end; (end = findByte(bytes, 10, start) + 1) > 0; start = end)
      warnOfEncoding(bytes.subarray(start, end), context, { line: at++, record });
  return { text, line };
}

/** The alphabet of nucleotides. It goes by the letters, since the databases spell RNA with T. */
export function nucleicAlphabet(bytes: Uint8Array): Alphabet {
  const has = (letter: number): boolean => bytes.some((byte) => (byte | 32) === letter);
  return !has(116) && has(117) ? 'rna' : 'dna';
}
