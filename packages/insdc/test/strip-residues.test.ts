import { isSimdActive, withoutSimd } from '@seq/core/kernel';
import { ByteQueue, decodeAscii, encodeText } from '@seq/core/toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stripResidues } from '../src/entry/strip.js';

const LINE = '       61 acgtacgtac GGTTAACCNN acgtnrykmz\n';
const oddity = fc.string({ unit: fc.constantFrom(...'aZ09 \n\t/-*@[`{:é'), maxLength: 20 });
// The tail makes the input long enough for the kernel to be used.
const input = fc
  .tuple(fc.nat(300), oddity, fc.nat(40))
  .map(([lines, odd, start]) => ({ bytes: encodeText(LINE.repeat(lines) + odd + LINE.repeat(400)), start }));

function strip(bytes: Uint8Array, start: number) {
  const output = new ByteQueue();
  return { ...stripResidues(bytes, start, output), residues: decodeAscii(output.view()) };
}

test('numbers and spaces are left out, up to the end mark or a keyword', () => {
  expect(strip(encodeText('  1 ac-g t\n 6 AA\n//\n'), 0)).toEqual({ end: 17, lines: 2, residues: 'ac-gtAA' });
  expect(strip(encodeText('acgt\nLOCUS\n'), 0)).toEqual({ end: 5, lines: 1, residues: 'acgt' });
});

test('the kernel agrees with its plain twin', () => {
  fc.assert(
    fc.property(input, ({ bytes, start }) => {
      expect(strip(bytes, start)).toEqual(withoutSimd(() => strip(bytes, start)));
    }),
  );
  expect(isSimdActive()).toBe(true);
});
