import { SeqError } from '@seq/core';

/** The error for data that ends after `offset` bytes, in the middle of a stream. */
export const cutShort = (name: string, offset: number): SeqError =>
  new SeqError('truncated', `the ${name} data ends early; the file may not have been fully copied`, { offset });

/** The error for data that a library cannot unpack. None of them tells damage from a rare setting. */
export const damaged = (name: string, offset: number, cause?: unknown): SeqError =>
  new SeqError('corrupt', `the ${name} data is damaged at or before this point, unless "${name} -dc" can unpack it`, {
    offset,
    cause,
  });
