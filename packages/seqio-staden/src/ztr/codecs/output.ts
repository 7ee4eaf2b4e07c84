import { SeqError } from '@seq/core';

/** The error for data that an encoder could not have written. The decoder of chunks adds the place. */
export const corrupt = (reason: string): SeqError => new SeqError('corrupt', reason);

/** Makes a buffer for decoded data, or throws if that would pass the limit. */
export type Allocate = (size: number) => Uint8Array;

/** Decoded data whose size is not known beforehand. */
export class Output {
  private bytes: Uint8Array = new Uint8Array(0);
  private length: number = 0;

  constructor(
    private readonly allocate: Allocate,
    private readonly limit: number,
  ) {}

  private reserve(extra: number): void {
    const needed = this.length + extra;
    if (needed <= this.bytes.length) return;
    const grown = this.allocate(Math.max(needed, Math.min(2 * needed, this.limit)));
    grown.set(this.bytes);
    this.bytes = grown;
  }

  push(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  /** Adds the `size` bytes at `from` in `data`, a number of `times`. */
  repeat(data: Uint8Array, from: number, size: number, times: number): void {
    if (from + size > data.length) throw corrupt('the data end within a value');
    this.reserve(size * times);
    for (let copy = 0; copy < times; copy++) for (let at = from; at < from + size; at++) this.bytes[this.length++] = data[at]!;
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}
