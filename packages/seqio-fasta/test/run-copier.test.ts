import { isSimdActive, withoutSimd } from '@seq/core/kernel';
import { ByteQueue, encodeText } from '@seq/core/toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runCopier } from '../src/kernels/run-copier.js';

const likely = fc.constantFrom(...encodeText('ACGTNacgtnSs-.~@`{[5?\n'));
const buffers = fc
  .array(fc.oneof({ arbitrary: likely, weight: 9 }, { arbitrary: fc.nat(255), weight: 1 }), { size: 'large' })
  .map((list) => Uint8Array.from(list));

function copyAll(buffer: Uint8Array) {
  const queue = new ByteQueue();
  const copier = runCopier(buffer, queue);
  const steps = [];
  for (let at = 0, turn = 0; at < buffer.length; at++) {
    at = copier.copy(at, turn++ % 3 === 2);
    steps.push([at, copier.result[0], copier.result[1], copier.result[2]! > 0]);
  }
  copier.flush();
  return { steps, copied: Buffer.from(queue.view()).toString('latin1') };
}

test('the run copier joins lines of residues, in SIMD', () => {
  expect(copyAll(encodeText('AC\ngt\n>M-\nK a é\n'))).toEqual({
    steps: [
      [6, 4, 2, false],
      [11, 7, 1, true],
      [16, 11, 0, true],
    ],
    copied: 'ACgtM-Ka Ã©',
  });
  expect([isSimdActive(), withoutSimd(isSimdActive)]).toEqual([true, false]);
});

test('the run copier agrees with its twin', () => {
  const everyByte = Uint8Array.from({ length: 1024 }, (_, at) => (at % 4 ? 10 : at / 4));
  const wrapped = fc.tuple(fc.nat(40), buffers, fc.nat()).map(([width, other, at]) => {
    const lines = encodeText(`${'ACGTNacgtn'.repeat(4).slice(0, width)}\n`.repeat(6));
    lines[at % lines.length] = other[0] ?? 65;
    return lines;
  });
  fc.assert(
    fc.property(fc.oneof(buffers, wrapped), (buffer) => {
      expect(copyAll(buffer)).toEqual(withoutSimd(() => copyAll(buffer)));
    }),
    {
      examples: [[everyByte], ...Array.from({ length: 256 }, (_, byte): [Uint8Array<ArrayBuffer>] => [Uint8Array.of(byte)])],
      numRuns: 600,
    },
  );
});
