import { SeqError } from '../error.js';

/** How many of a file's first bytes tell its compression. */
export const MAGIC_SIZE = 10;

const OTHER_TOOLS: readonly (readonly [name: string, command: string, magic: RegExp])[] = [
  ['bzip2', 'bzip2 -dc', /^BZh[1-9](1AY&SY|\W)/],
  ['xz', 'xz -dc', /^\xfd7zXZ/],
  ['zstd', 'zstd -dc', /^\(\xb5\/\xfd/],
  ['zip', 'unzip -p', /^PK\cC\cD/],
];

/** Whether a file is gzip. Throws for a kind of compression that cannot be read. */
export function isGzip(start: Uint8Array, source: string | undefined): boolean {
  const text = String.fromCharCode(...start.subarray(0, MAGIC_SIZE));
  const other = OTHER_TOOLS.find(([, , magic]) => magic.test(text));
  if (other) {
    const reason = `this is a ${other[0]} file, and only gzip can be read; unpack it first, or pipe it through "${other[1]}"`;
    throw new SeqError('unsupported-compression', reason, { source });
  }
  return start[0] === 0x1f && start[1] === 0x8b;
}

/** The error for gzip data that ends early or is damaged, `offset` compressed bytes in. */
export function gzipError(truncated: boolean, offset: number, cause?: unknown): SeqError {
  return truncated
    ? new SeqError('truncated', 'the gzip data ends early; the file may not have been fully copied', { offset, cause })
    : new SeqError('corrupt', 'the gzip data is damaged at or before this point', { offset, cause });
}
