// gzip (RFC 1952) without the runtime's help. A browser's DecompressionStream takes only one member, and does not say where
// that ends, which only inflating it can tell. Node 20's takes several, but drops in silence whatever follows padding.
import { crc32 } from '../../text/crc32.js';
import { Bits } from './bits.js';
import { missingEndMark } from './errors.js';
import { inflate, OUTPUT_SIZE } from './inflate.js';

/** The name of the extra field that makes a member a block of BGZF. */
const BGZF_FIELD = 0x4342;
const HAS_CHECKSUM = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;
const RESERVED = 0xe0;
/** The time, a hint and the system. */
const UNUSED_SIZE = 6;
const MAGIC = [0x1f, 0x8b, 8];

async function skip(bits: Bits, count: number): Promise<void> {
  while (count-- > 0) await bits.read(8);
}

/** Passes over a member's header, and says whether it is that of a BGZF block. */
async function readHeader(bits: Bits): Promise<boolean> {
  // Byte by byte, so that a few stray bytes at the end count as damage and not as a member that is cut short.
  for (const byte of MAGIC) if ((await bits.read(8)) !== byte) bits.fail();
  const flags = await bits.read(8);
  if (flags & RESERVED) bits.fail();
  await skip(bits, UNUSED_SIZE);
  const extraSize = flags & HAS_EXTRA ? await bits.read(16) : 0;
  await bits.need(16);
  const isBgzf = flags === HAS_EXTRA && (bits.peek() & 0xffff) === BGZF_FIELD;
  await skip(bits, extraSize);
  for (const text of [HAS_NAME, HAS_COMMENT]) if (flags & text) while ((await bits.read(8)) !== 0);
  if (flags & HAS_CHECKSUM) await skip(bits, 2);
  return isBgzf;
}

/** Unpacks every member of a gzip file. Zeros may follow the last, as tar and tapes add them. The caller closes `chunks`. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const bits = new Bits(chunks[Symbol.asyncIterator]());
  const output = new Uint8Array(OUTPUT_SIZE);
  let lacksEndMark = false;
  while ((await bits.has(8)) && (bits.peek() & 0xff) !== 0) {
    const isBgzf = await readHeader(bits);
    let [checksum, size] = [0, 0];
    for await (const bytes of inflate(bits, output)) {
      checksum = crc32(bytes, checksum) | 0;
      size = (size + bytes.length) | 0;
      yield bytes;
    }
    for (const found of [checksum, size]) if (found !== ((await bits.read(16)) | ((await bits.read(16)) << 16))) bits.fail();
    lacksEndMark = isBgzf && size !== 0;
  }
  while (await bits.has(8)) if (bits.take(8) !== 0) bits.fail();
  if (lacksEndMark) throw missingEndMark(bits.size);
}
