import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HeldLines } from '../src/held/held-lines.js';
import { pack, unpack } from '../src/held/pack.js';

test('any bytes come back from packing', () => {
  const run = fc.tuple(fc.uint8Array({ maxLength: 600, size: 'max' }), fc.nat(3)).map(([bytes, copies]) =>
    Array(copies)
      .fill([...bytes])
      .flat(),
  );
  fc.assert(
    fc.property(fc.array(run, { maxLength: 4 }), (runs) => {
      const bytes = Uint8Array.from(runs.flat());
      expect(Buffer.compare(unpack(pack(bytes)), bytes)).toBe(0);
    }),
  );
});

test('packed lines take less room, and come back with their numbers', () => {
  const lines = Array.from(
    { length: 2000 },
    (_, at) => `chr1\tsource\texon\t${at}\t${at + 9}\t.\t+\t.\tParent=transcript${at >> 3}`,
  );
  const bytes = Buffer.from(`${lines.join('\n')}\n`);
  const held = new HeldLines();
  held.add(bytes, 5, lines.length, true);
  const found: string[] = [];
  held.visit((block, start, end, line) => (found[line - 5] = Buffer.from(block.subarray(start, end)).toString()));
  expect(found).toEqual(lines);
  expect(pack(bytes).bytes.length).toBeLessThan(bytes.length / 2);
});
