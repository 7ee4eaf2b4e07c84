import { expect, it } from 'vitest';
import { slicesOf } from '../src/io/blob.js';

it('reads a Blob in slices, without its stream', async () => {
  const bytes = Buffer.alloc(2_500_000, 'ACGTN');
  const slices: Uint8Array[] = [];
  for await (const slice of slicesOf(new Blob([bytes]))) slices.push(new Uint8Array(slice));
  expect([slices.length, Buffer.concat(slices).equals(bytes)]).toEqual([3, true]);
});
