import { type ByteQueue, findByte, isResidueCode } from '@seq/core/toolkit';
import { type Scan, skipBlocks, stripBlocks } from '../kernels/strip-residues.js';

const LINE_FEED = 10;

let kept: Uint8Array | undefined;

/**
 * Adds the residues of numbered, spaced lines to `output`. It stops at the end of `bytes`, at a byte that is no residue, digit
 * or white space, and at a residue that starts a later line, which may be the start of a keyword.
 */
export function stripResidues(bytes: Uint8Array, start: number, output: ByteQueue): Scan {
  let { end, lines } = stripBlocks(bytes, start, output);
  const buffer = (kept ??= new Uint8Array(4096));
  let used = 0;
  for (; end < bytes.length; end++) {
    const byte = bytes[end]!;
    if (isResidueCode(byte)) {
      if (end > start && bytes[end - 1] === LINE_FEED) break;
      buffer[used++] = byte;
      if (used < buffer.length) continue;
      output.append(buffer);
      used = 0;
    } else if (byte === LINE_FEED) lines++;
    else if (byte !== 32 && (byte < 48 || byte > 57) && byte !== 9 && byte !== 13) break;
  }
  output.append(buffer.subarray(0, used));
  return { end, lines };
}

/** Passes over the line at `start` and all those after it that begin with the byte `lead`. `bytes` must end with a line end. */
export function skipLines(bytes: Uint8Array, start: number, lead: number): Scan {
  let { end, lines } = skipBlocks(bytes, start, lead);
  while (end < bytes.length && (end === start || bytes[end - 1] !== LINE_FEED || bytes[end] === lead)) {
    end = findByte(bytes, LINE_FEED, end) + 1 || bytes.length;
    lines++;
  }
  return { end, lines };
}
