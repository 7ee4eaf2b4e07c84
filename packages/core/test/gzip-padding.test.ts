import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { parse, read } from '../src/index.js';
import { format, inPieces, TEXT } from './words.js';

const WHOLE = gzipSync(TEXT);

test.each([1, 2, 9, 70_000])("core's own gunzip passes over %i zeros after the last member", async (count) => {
  for (const last of [[], [gzipSync('')], [gzipSync('', { level: 0 })]]) {
    const padded = Buffer.concat([WHOLE, ...last, Buffer.alloc(count)]);
    expect(await read(inPieces(padded, count > 100 ? 999 : 3), { format }).toArray()).toEqual(parse(TEXT, { format }));
  }
});

test("core's own gunzip does not drop data that lies beyond zeros", async () => {
  const content = Buffer.concat([WHOLE, Buffer.alloc(512), Buffer.from('three AC\n')]);
  await expect(read(content, { format }).toArray()).rejects.toMatchObject({ code: 'corrupt' });
});
