import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WINDOW_SIZE, withoutSimd } from '../src/kernel.js';
import { ByteQueue, Gatherer } from '../src/toolkit.js';

/** Some cases sit across the edge of a kernel's window. */
const padded = fc
  .tuple(fc.uint8Array({ size: 'large' }), fc.constantFrom(0, 0, 0, WINDOW_SIZE - 20))
  .map(([buffer, pad]) => Buffer.concat([Buffer.alloc(pad, 'G'), buffer]));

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

test('the gatherer and its twin cut lines of any width, and put a mark first', () => {
  const widths = fc.oneof(fc.integer({ min: 1, max: 100 }), fc.constantFrom(32_767, 32_768, 2 ** 31));
  fc.assert(
    fc.property(padded, widths, (buffer, width) => {
      const text = buffer.toString('latin1');
      let expected = `>${text}\n`;
      for (let at = 0; at < text.length; at += width) expected += `${text.slice(at, at + width)}\n`;
      function gather() {
        const queue = new ByteQueue();
        const gatherer = new Gatherer((joined) => queue.append(joined));
        gatherer.begin(buffer);
        gatherer.add(0, buffer.length, 10, 62);
        gatherer.addLines(0, buffer.length, width);
        gatherer.flush();
        return Buffer.from(expected, 'latin1').equals(queue.view());
      }
      expect([gather(), withoutSimd(gather)]).toEqual([true, true]);
    }),
    { numRuns: 40 },
  );
});
