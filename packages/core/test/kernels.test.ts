import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WINDOW_SIZE } from '../src/kernels/runtime.js';
import { ByteQueue, countPacked, Gatherer, isSimdActive, LineFlag, LineIndex, withoutSimd } from '../src/toolkit.js';
import { bytes } from './words.js';

const likely = fc.constantFrom(...bytes('ACGTNacgtnSs-.~@`{[5?\n'));
const buffers = fc
  .array(fc.oneof({ arbitrary: likely, weight: 9 }, { arbitrary: fc.nat(255), weight: 1 }), { size: 'large' })
  .map((list) => Uint8Array.from(list));
/** Some cases sit across the edge of a kernel's window. */
const padded = fc
  .tuple(buffers, fc.constantFrom(0, 0, 0, WINDOW_SIZE - 20))
  .map(([buffer, pad]) => Buffer.concat([Buffer.alloc(pad, 'G'), buffer]));

function indexOf(buffer: Uint8Array, lowest = 33) {
  const index = new LineIndex(lowest);
  index.scan(buffer);
  return { ends: [...index.ends.subarray(0, index.count + 1)], flags: [...index.flags.subarray(0, index.count + 1)] };
}

test('the line index finds ends and flags, in SIMD', () => {
  const { notBases, notLetters, notVisible, notAscii } = LineFlag;
  expect(indexOf(bytes('ACgtN\nMKV\n\nA-\nA é'))).toEqual({
    ends: [5, 9, 10, 13, 18],
    flags: [0, notBases, 0, notBases | notLetters, notBases | notLetters | notVisible | notAscii],
  });
  expect([isSimdActive(), withoutSimd(isSimdActive)]).toEqual([true, false]);
});

test('the line index agrees with its twin', () => {
  const everyByte = Uint8Array.from({ length: 512 }, (_, at) => (at % 2 ? 10 : at / 2));
  fc.assert(
    fc.property(padded, fc.constantFrom(33, 59, 64), (buffer, lowest) => {
      expect(indexOf(buffer, lowest)).toEqual(withoutSimd(() => indexOf(buffer, lowest)));
    }),
    { examples: [[Buffer.from(everyByte), 33]] },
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
