import type { PerBase } from '@seq/core';
import { BASES, type BinaryFile, packIntegers, perBase } from '@seq/core/toolkit';
import { isColumnar, type ScfHeader } from './header.js';

/** Our own comment, named after ZTR's field: the amount that was added to every sample so that none is negative. */
export const BASELINE_COMMENT = 'OFFS';

export function readSamples(file: BinaryFile, header: ScfHeader, baseline: number): PerBase<Int32Array> {
  const { samples: count, samplesOffset: offset, sampleSize: size } = header;
  const mask = 256 ** size - 1;
  return perBase((_, index) => {
    if (!isColumnar(header))
      return file.integers(offset + index * size, count, size, 4 * size).map((sample) => sample - baseline);
    const samples = file.integers(offset + index * count * size, count, size);
    for (let at = 0, slope = 0, sample = 0; at < count; at++) {
      slope = (slope + samples[at]!) & mask;
      sample = (sample + slope) & mask;
      samples[at] = sample - baseline;
    }
    return samples;
  });
}

export function writeSamples(channels: PerBase<Int32Array>, header: ScfHeader): Uint8Array {
  const values = new Int32Array(4 * header.samples);
  const columnar = isColumnar(header);
  BASES.forEach((base, index) => {
    channels[base].forEach((sample, at, samples) => {
      if (!columnar) values[4 * at + index] = sample;
      else values[index * header.samples + at] = sample - 2 * (at > 0 ? samples[at - 1]! : 0) + (at > 1 ? samples[at - 2]! : 0);
    });
  });
  return packIntegers(values, header.sampleSize);
}
