import { isResidueCode } from '@seq/core/toolkit';

const isDigit = (byte: number): boolean => byte >= 48 && byte <= 57;
// 26 is the end-of-file mark that DOS editors left.
const isSpace = (byte: number): boolean => byte === 32 || byte === 9 || byte === 11 || byte === 12 || byte === 26;

/** Picks the residues out of lines that may also hold spaces and position numbers, piece by piece. */
export class ResidueScanner {
  /** The byte before the piece being scanned, or a space at the start of a line. */
  previous: number = 32;
  sawNumber: boolean = false;

  /** Calls `keep` for each run of residues. Returns the first byte that does not belong, or -1. */
  scan(bytes: Uint8Array, start: number, end: number, keep: (start: number, end: number) => void): number {
    for (let at = start; at < end; at++) {
      const byte = bytes[at]!;
      // A number that touches letters is no position: the line is not a sequence, or is damaged.
      if (isResidueCode(byte)) {
        if (isDigit(this.previous)) return this.previous;
        const first = at;
        while (at + 1 < end && isResidueCode(bytes[at + 1]!)) at++;
        keep(first, at + 1);
      } else if (isDigit(byte) && !isResidueCode(this.previous)) {
        this.sawNumber = true;
      } else if (!isSpace(byte)) {
        return byte;
      }
      this.previous = byte;
    }
    return -1;
  }
}
