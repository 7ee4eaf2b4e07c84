import { SeqError } from '@seq/core';
import { BinaryFile } from '@seq/core/toolkit';

/** The four bytes that start the file, and come between its parts. */
export const MARK = '\0\x07\xfd\xe3';

/** Reads a CTF file from front to back. */
export class Cursor {
  offset: number = 0;
  private readonly file: BinaryFile;

  constructor(bytes: Uint8Array) {
    this.file = new BinaryFile(bytes);
  }

  bytes(size: number, what: string): Uint8Array {
    const bytes = this.file.section(this.offset, size, what);
    this.offset += size;
    return bytes;
  }

  number(what: string, size: 1 | 2 | 4 = 4): number {
    return this.bytes(size, what).reduce((value, byte) => value * 256 + byte, 0);
  }

  mark(): void {
    const { offset } = this;
    if (String.fromCharCode(...this.bytes(MARK.length, 'a mark')) !== MARK)
      throw new SeqError('corrupt', 'expected the mark that parts the sections of a CTF file', { offset });
  }

  /** A number of calls and the mark after it. Each call takes a byte or more, so the file must have that many left. */
  count(): number {
    const count = this.number('the number of calls');
    this.mark();
    this.file.require(this.offset, count, `${count} calls`);
    return count;
  }
}
