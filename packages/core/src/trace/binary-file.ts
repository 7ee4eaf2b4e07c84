import { SeqError } from '../error.js';
import { ByteQueue } from '../text/byte-queue.js';

/** Whether `bytes` holds these characters, one for each byte, at `offset`. */
export function hasMagic(bytes: Uint8Array, magic: string, offset: number = 0): boolean {
  for (let at = 0; at < magic.length; at++) if (bytes[offset + at] !== magic.charCodeAt(at)) return false;
  return true;
}

/** A whole binary file. Every read is checked against its size, so nothing is allocated for data that is not there. */
export class BinaryFile {
  private readonly view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    private readonly littleEndian: boolean = false,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Throws unless `size` bytes at `offset` are in the file. `what` names them in the error. */
  require(offset: number, size: number, what: string): void {
    const { length } = this.bytes;
    if (size > 0 && offset + size > length) {
      throw new SeqError('truncated', `expected ${what} in bytes ${offset} to ${offset + size - 1}, but the file ends here`, {
        offset: length,
      });
    }
  }

  /** Some of the bytes, without copying. */
  section(offset: number, size: number, what: string): Uint8Array {
    this.require(offset, size, what);
    return this.bytes.subarray(offset, offset + size);
  }

  /** The unsigned number in two bytes. `what` names it in the error if the file ends first. */
  uint16(offset: number, what: string = 'a number'): number {
    this.require(offset, 2, what);
    return this.view.getUint16(offset, this.littleEndian);
  }

  /** The same for four bytes. */
  uint32(offset: number, what: string = 'a number'): number {
    this.require(offset, 4, what);
    return this.view.getUint32(offset, this.littleEndian);
  }

  /** `count` numbers of `size` bytes, each `stride` bytes after the last. Those of 1 and 2 bytes have no sign. */
  integers(offset: number, count: number, size: 1 | 2 | 4, stride: number = size): Int32Array {
    if (count > 0) this.require(offset, (count - 1) * stride + size, `${count} numbers`);
    const { view, littleEndian } = this;
    const values = new Int32Array(count);
    for (let index = 0, at = offset; index < count; index++, at += stride)
      values[index] =
        size === 2 ? view.getUint16(at, littleEndian) : size === 4 ? view.getInt32(at, littleEndian) : view.getUint8(at);
    return values;
  }
}

/** Numbers as big-endian bytes, `size` for each. Only their low bits are kept. */
export function packIntegers(values: ArrayLike<number>, size: 1 | 2 | 4): Uint8Array {
  const bytes = new Uint8Array(values.length * size);
  for (let index = 0, at = 0; index < values.length; index++)
    for (let shift = 8 * size - 8; shift >= 0; shift -= 8) bytes[at++] = values[index]! >> shift;
  return bytes;
}

/** Bytes, and text as UTF-8, one after another. */
export function joinBytes(parts: Iterable<Uint8Array | string>): Uint8Array {
  const queue = new ByteQueue();
  for (const part of parts) queue.append(part);
  return queue.view();
}
