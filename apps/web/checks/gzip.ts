import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { type Checks, scratchFile } from '../../../tools/peers/src/support.js';
import { factsOf, inPage, madeUpReads, openFiles, textOf } from '../scripts/drive.js';

const COUNT = 5000;
const READS = Buffer.from(madeUpReads(COUNT));

function pieces(bytes: Buffer, size: number): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
}

/** A gzip member whose extra field gives its size, as the SAM specification lays it out. */
function bgzfBlock(data: Buffer, level: number = 6): Buffer {
  const body = gzipSync(data, { level }).subarray(10);
  const header = Buffer.from('1f8b08040000000000ff0600424302000000', 'hex');
  header.writeUInt16LE(header.length + body.length - 1, 16);
  return Buffer.concat([header, body]);
}

const bgzf = (level?: number): Buffer =>
  Buffer.concat([...pieces(READS, 65_280).map((piece) => bgzfBlock(piece, level)), bgzfBlock(Buffer.alloc(0))]);
const members = (): Buffer => Buffer.concat(pieces(READS, 100_001).map((piece) => gzipSync(piece)));
const padded = (bytes: Buffer, count: number): Buffer => Buffer.concat([bytes, Buffer.alloc(count)]);

function flipped(bytes: Buffer, at: number): Buffer {
  bytes[at < 0 ? bytes.length + at : at]! ^= 1;
  return bytes;
}

export const checks: Checks = {
  'every read of a gzip file arrives, however it was packed': inPage(async (page) => {
    const files = {
      members: members(),
      'empty-members': Buffer.concat([gzipSync(''), members(), gzipSync('')]),
      bgzf: bgzf(),
      'bgzf-stored': bgzf(0),
      // The inner headers lie in the outer member as they are, and look like its end.
      twice: gzipSync(bgzf(), { level: 0 }),
      'padded-by-one': padded(members(), 1),
      'padded-to-a-block': padded(members(), 200_000),
      'padded-bgzf': padded(bgzf(), 512),
    };
    const found: Record<string, string | undefined> = {};
    for (const [name, bytes] of Object.entries(files)) {
      await openFiles(page, scratchFile(`${name}.fq.gz`, bytes));
      found[name] = (await factsOf(page))['Total length'] ?? (await textOf(page, '.error'));
    }
    assert.deepEqual(found, Object.fromEntries(Object.keys(files).map((name) => [name, '500,000 bp'])));
  }),

  'damaged gzip is refused, and never passed off as whole': inPage(async (page) => {
    const firstSize = gzipSync(READS.subarray(0, 100_001)).length;
    const files = {
      'truncated-data': members().subarray(0, -100),
      'truncated-trailer': members().subarray(0, -1),
      'truncated-end-marker': bgzf().subarray(0, -3),
      'corrupt-first-checksum': flipped(members(), firstSize - 6),
      'corrupt-first-size': flipped(members(), firstSize - 4),
      'corrupt-last-checksum': flipped(members(), -6),
      'corrupt-beyond-padding': Buffer.concat([padded(members(), 512), members()]),
    };
    for (const [name, bytes] of Object.entries(files)) {
      await openFiles(page, scratchFile(`${name}.fq.gz`, bytes));
      assert.equal(await textOf(page, '.error .code'), name.split('-')[0], name);
      assert.deepEqual(await factsOf(page), {}, name);
    }
  }),
};
