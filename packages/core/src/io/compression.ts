import { SeqError } from '../error.js';
import { decodeAscii } from '../text/bytes.js';

/** How many of a file's first bytes tell its compression. */
export const MAGIC_SIZE = 10;

const OTHER_TOOLS: readonly (readonly [name: string, command: string, magic: readonly number[]])[] = [
  ['xz', 'xz -dc', [0xfd, 0x37, 0x7a, 0x58, 0x5a]],
  ['zstd', 'zstd -dc', [0x28, 0xb5, 0x2f, 0xfd]],
  ['zip', 'unzip -p', [0x50, 0x4b, 3, 4]],
];

/** Whether a file is gzip. Throws for a kind of compression that cannot be read. */
export function isGzip(start: Uint8Array, source: string | undefined): boolean {
  const isBzip2 = /^BZh[1-9](1AY&SY|\W)/.test(decodeAscii(start.subarray(0, MAGIC_SIZE)));
  const other = isBzip2
    ? ['bzip2', 'bzip2 -dc']
    : OTHER_TOOLS.find(([, , magic]) => magic.every((byte, at) => start[at] === byte));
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
