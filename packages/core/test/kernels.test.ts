import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WINDOW_SIZE } from '../src/kernels/runtime.js';
import { ByteQueue, countPacked, Gatherer, isSimdActive, runCopier, withoutSimd } from '../src/toolkit.js';
import { bytes } from './words.js';

const likely = fc.constantFrom(...bytes('ACGTNacgtnSs-.~@`{[5?\n'));
const buffers = fc
  .array(fc.oneof({ arbitrary: likely, weight: 9 }, { arbitrary: fc.nat(255), weight: 1 }), { size: 'large' })
  .map((list) => Uint8Array.from(list));
/** Some cases sit across the edge of a kernel's window. */
const padded = fc
  .tuple(buffers, fc.constantFrom(0, 0, 0, WINDOW_SIZE - 20))
  .map(([buffer, pad]) => Buffer.concat([Buffer.alloc(pad, 'G'), buffer]));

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
  expect(copyAll(bytes('AC\ngt\n>M-\nK a é\n'))).toEqual({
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
    const lines = bytes(`${'ACGTNacgtn'.repeat(4).slice(0, width)}\n`.repeat(6));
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

test('the gatherer and its twin join the pieces given, in any order', () => {
  fc.assert(
    fc.property(padded, fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(3))), (buffer, raw) => {
      const pieces = raw.map(([a, b, trailer]) => [
        ...[a, b].map((at) => at % (buffer.length + 1)).sort((x, y) => x - y),
        trailer,
      ]);
      const expected = Buffer.concat(
        pieces.flatMap(([start, end, trailer]) => [buffer.subarray(start, end), Buffer.from(trailer ? [trailer] : [])]),
      );
      function gather() {
        const queue = new ByteQueue();
        const gatherer = new Gatherer((joined) => queue.append(joined));
        gatherer.begin(buffer);
        for (const [start, end, trailer] of pieces) gatherer.add(start!, end!, trailer);
        gatherer.flush();
        return expected.equals(queue.view());
      }
      expect([gather(), withoutSimd(gather)]).toEqual([true, true]);
    }),
  );
});

test('counting agrees with its twin', () => {
  expect(
    countPacked({ bytes: bytes('cGs-A45?>!'), spans: Uint32Array.of(0, 0, 0, 5, 5, 0), qualityOffset: 33, ascii: true }),
  ).toEqual({ gc: 3, gaps: 1, q20: 3, q30: 1 });
  fc.assert(
    fc.property(padded, fc.nat(), (buffer, cut) => {
      const ascii = buffer.map((byte) => byte & 127);
      const [half, rest] = [(cut % (ascii.length + 1)) >> 1, ascii.length];
      const spans = Uint32Array.of(0, 0, 0, half, half, 0, 2 * half, 0, 2 * half, half + (rest >> 1), half + (rest >> 1), 0);
      const packed = { bytes: ascii, spans, qualityOffset: 33, ascii: true };
      expect(countPacked(packed)).toEqual(withoutSimd(() => countPacked(packed)));
    }),
  );
});
