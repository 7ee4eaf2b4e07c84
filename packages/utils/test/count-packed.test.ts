import { WINDOW_SIZE, withoutSimd } from '@seq/core/kernel';
import { encodeText } from '@seq/core/toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countPacked } from '../src/kernels/count-packed.js';

/** Some cases sit across the edge of a kernel's window. */
const padded = fc
  .tuple(
    fc.string({
      unit: fc.oneof(fc.constantFrom(...'GCSgcs-.~45>?'), fc.string({ unit: 'binary-ascii', minLength: 1, maxLength: 1 })),
      size: 'large',
    }),
    fc.constantFrom(0, 0, 0, WINDOW_SIZE - 20),
  )
  .map(([text, pad]) => encodeText('G'.repeat(pad) + text));

test('counting agrees with its twin', () => {
  expect(
    countPacked({ bytes: encodeText('cGs-A45?>!'), spans: Uint32Array.of(0, 0, 0, 5, 5, 0), qualityOffset: 33, ascii: true }),
  ).toEqual({ gc: 3, gaps: 1, q20: 3, q30: 1 });
  fc.assert(
    fc.property(padded, fc.nat(), (ascii, cut) => {
      const [half, rest] = [(cut % (ascii.length + 1)) >> 1, ascii.length];
      const spans = Uint32Array.of(0, 0, 0, half, half, 0, 2 * half, 0, 2 * half, half + (rest >> 1), half + (rest >> 1), 0);
      const packed = { bytes: ascii, spans, qualityOffset: 33, ascii: true };
      expect(countPacked(packed)).toEqual(withoutSimd(() => countPacked(packed)));
    }),
  );
});
