import type { PerBase } from '@seq/core';
import { BASES, type BinaryFile, packIntegers, perBase } from '@seq/core/toolkit';
import { CALL_SIZE, isColumnar, type ScfHeader } from './header.js';

export interface Calls {
  readonly calls: Uint8Array;
  readonly peaks: Int32Array;
  readonly accuracies: PerBase<Uint8Array>;
}

// Where each field starts within a call's twelve bytes.
const PEAK = 0;
const ACCURACIES = 4;
const BASE = 8;

/** Where a field of `size` bytes starts within the section, and how far apart its values are. */
const placeOf = (header: ScfHeader, field: number, size: number): [start: number, stride: number] =>
  isColumnar(header) ? [field * header.bases, size] : [field, CALL_SIZE];

export function readCalls(file: BinaryFile, header: ScfHeader): Calls {
  function column(field: number, size: 1 | 4): Int32Array {
    const [start, stride] = placeOf(header, field, size);
    return file.integers(header.basesOffset + start, header.bases, size, stride);
  }
  return {
    calls: new Uint8Array(column(BASE, 1)),
    peaks: column(PEAK, 4),
    accuracies: perBase((_, index) => new Uint8Array(column(ACCURACIES + index, 1))),
  };
}

export function writeCalls({ calls, peaks, accuracies }: Calls, header: ScfHeader): Uint8Array {
  const section = new Uint8Array(CALL_SIZE * header.bases);
  function put(field: number, size: 1 | 4, bytes: Uint8Array): void {
    const [start, stride] = placeOf(header, field, size);
    bytes.forEach((byte, at) => (section[start + Math.floor(at / size) * stride + (at % size)] = byte));
  }
  put(PEAK, 4, packIntegers(peaks, 4));
  BASES.forEach((base, index) => put(ACCURACIES + index, 1, accuracies[base]));
  put(BASE, 1, calls);
  return section;
}
