import { SeqError } from '../../error.js';

/** The error for gzip data that ends early or is damaged, `offset` compressed bytes in. */
export function gzipError(truncated: boolean, offset: number, cause?: unknown): SeqError {
  return truncated
    ? new SeqError('truncated', 'the gzip data ends early; the file may not have been fully copied', { offset, cause })
    : new SeqError('corrupt', 'the gzip data is damaged at or before this point', { offset, cause });
}

/** The error for BGZF that is cut between two blocks, and so is still sound gzip. */
export function missingEndMark(offset: number): SeqError {
  const reason = 'the BGZF data lacks its end mark, so the file is cut short; to read what is there, pipe it through "gzip -dc"';
  return new SeqError('truncated', reason, { offset });
}
