// gzip (RFC 1952) without the runtime's help. A browser's DecompressionStream takes only one member, and does not say where
// that ends, which only inflating it can tell.
import { gzipError } from '../compression.js';
import { Bits } from './bits.js';
import { Inflater, type Steps, whenWhole } from './inflate.js';

const MAGIC = 0x08_8b_1f;
const FLAGS = { checksum: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };
/** The time, a hint and the system. */
const UNUSED_SIZE = 6;
const PIECE_SIZE = 262_144;

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array, earlier: number): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  }));
  let crc = ~earlier;
  for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc;
}

const take = (bits: Bits, count: number): Steps<number> => whenWhole(bits, () => bits.take(count));

function* skip(bits: Bits, count: number): Steps {
  while ((count -= bits.takeBytes(count).length) > 0) yield;
}

function* header(bits: Bits): Steps {
  // Byte by byte, so that a few stray bytes at the end count as damage and not as a member that is cut short.
  for (let shift = 0; shift < 24; shift += 8)
    if ((yield* take(bits, 8)) !== ((MAGIC >> shift) & 0xff)) throw gzipError(false, bits.offset);
  const flags = yield* take(bits, 8);
  if (flags & FLAGS.reserved) throw gzipError(false, bits.offset);
  yield* skip(bits, UNUSED_SIZE);
  if (flags & FLAGS.extra) yield* skip(bits, yield* take(bits, 16));
  for (const text of [FLAGS.name, FLAGS.comment]) if (flags & text) while ((yield* take(bits, 8)) !== 0);
  if (flags & FLAGS.checksum) yield* skip(bits, 2);
}

function* member(bits: Bits, inflater: Inflater): Steps {
  yield* header(bits);
  let [checksum, size] = [0, 0];
  for (const bytes of inflater.stream()) {
    if (bytes) [checksum, size] = [crc32(bytes, checksum), (size + bytes.length) | 0];
    yield bytes;
  }
  for (const found of [checksum, size])
    if (found !== ((yield* take(bits, 16)) | ((yield* take(bits, 16)) << 16))) throw gzipError(false, bits.offset);
}

/** Unpacks every member of a gzip file. Zeros may follow the last, as tar and tapes add them. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const bits = new Bits();
  const inflater = new Inflater(bits);
  let steps: Steps | undefined;
  let isPadding = false;

  function* unpackHeld(): Generator<Uint8Array> {
    while (steps || bits.position < bits.end) {
      if (!steps && (isPadding ||= (bits.peek() & 0xff) === 0)) {
        if (bits.take(8) !== 0) throw gzipError(false, bits.offset);
        continue;
      }
      const { done, value } = (steps ??= member(bits, inflater)).next();
      if (done) steps = undefined;
      else if (value) yield value;
      else return;
    }
  }

  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE_SIZE) {
      bits.add(chunk.subarray(at, at + PIECE_SIZE));
      yield* unpackHeld();
    }
  }
  if (steps) throw gzipError(true, bits.offset);
}
