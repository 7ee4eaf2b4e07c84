// Data is deflated in blocks, several at a time on Node's thread pool, and the results are written in order.
import type { ZlibOptions } from 'node:zlib';
import { SeqError } from '../error.js';
import { BGZF_HEADER } from '../io/bgzf.js';
import type { Sink } from '../io/sink.js';
import { ByteQueue } from '../text/byte-queue.js';

/** How a file's bytes are stored. */
export type Packing = 'plain' | 'gzip' | 'bgzf';

/** On reads, zlib's own default of 6 takes several times as long for a file that is a few percent smaller. */
const DEFAULT_LEVEL = 4;
const GZIP_BLOCK_SIZE = 524_288;
const BGZF_BLOCK_SIZE = 65_280;
/** How far back deflate can refer. */
const WINDOW_SIZE = 32_768;
/** How much may be waiting to be compressed or written. */
const MAX_PENDING_SIZE = 4_194_304;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);
/** An empty deflate block that is marked as the last. */
const LAST_BLOCK = Uint8Array.of(3, 0);

interface Packer {
  readonly blockSize: number;
  readonly start: Uint8Array;
  /** Called for each block in turn. The block is the packer's to keep. */
  pack(block: Uint8Array): Promise<Uint8Array>;
  end(): Uint8Array;
}

const zlib = (): typeof import('node:zlib') => process.getBuiltinModule('node:zlib');

function deflate(block: Uint8Array, options: ZlibOptions): Promise<Uint8Array> {
  // With room for all its output, a block goes to the pool only once.
  const chunkSize = block.length + 1024;
  return new Promise((resolve, reject) =>
    zlib().deflateRaw(block, { ...options, chunkSize }, (error, bytes) => (error ? reject(error) : resolve(bytes))),
  );
}

function trailer(checksum: number, size: number): Uint8Array {
  const bytes = Buffer.alloc(8);
  bytes.writeUInt32LE(size % 2 ** 32, bytes.writeUInt32LE(checksum));
  return bytes;
}

/** One member. Each block may refer to the end of the one before, and ends on a byte, so that the blocks can be joined. */
function gzipPacker(level: number): Packer {
  let dictionary: Uint8Array | undefined;
  let [checksum, size] = [0, 0];
  return {
    blockSize: GZIP_BLOCK_SIZE,
    start: GZIP_HEADER,
    pack(block) {
      const packed = deflate(block, { level, dictionary, finishFlush: zlib().constants.Z_SYNC_FLUSH });
      dictionary = block.length >= WINDOW_SIZE ? block : Buffer.concat(dictionary ? [dictionary, block] : [block]);
      dictionary = dictionary.subarray(-WINDOW_SIZE);
      checksum = zlib().crc32(block, checksum);
      size += block.length;
      return packed;
    },
    end: () => Buffer.concat([LAST_BLOCK, trailer(checksum, size)]),
  };
}

function bgzfBlock(deflated: Uint8Array, checksum: number, size: number): Uint8Array {
  const block = Buffer.concat([Uint8Array.from(BGZF_HEADER), deflated, trailer(checksum, size)]);
  block.writeUInt16LE(block.length - 1, BGZF_HEADER.length - 2);
  return block;
}

/** A member for each block, which samtools can index. */
function bgzfPacker(level: number): Packer {
  return {
    blockSize: BGZF_BLOCK_SIZE,
    start: new Uint8Array(0),
    pack: async (block) => bgzfBlock(await deflate(block, { level }), zlib().crc32(block), block.length),
    end: () => bgzfBlock(LAST_BLOCK, 0, 0),
  };
}

/** The level to compress at. Throws for one that gzip does not have. */
export function resolveLevel(level: number = DEFAULT_LEVEL): number {
  if (Number.isInteger(level) && level >= 0 && level <= 9) return level;
  throw new SeqError('invalid-argument', `expected a gzip level from 0 to 9, found ${level}`);
}

/** Compresses what goes to `sink`. With `flush`, each write can be unpacked as soon as it has landed. */
export function gzipSink(sink: Sink, packing: 'gzip' | 'bgzf', level: number, flush: boolean): Sink {
  const packer = (packing === 'bgzf' ? bgzfPacker : gzipPacker)(level);
  const pending: Promise<Uint8Array>[] = [Promise.resolve(packer.start)];
  const rest = new ByteQueue();

  async function drain(keep: number): Promise<void> {
    while (pending.length > keep) await sink.write(await pending.shift()!);
  }

  function submit(): void {
    if (rest.length === 0) return;
    const packed = packer.pack(rest.view().slice());
    // A failure is reported when its turn comes.
    packed.catch(() => {});
    pending.push(packed);
    rest.length = 0;
  }

  return {
    async write(bytes) {
      for (let at = 0; at < bytes.length;) {
        rest.append(bytes.subarray(at, (at += packer.blockSize - rest.length)));
        if (flush || rest.length === packer.blockSize) submit();
        await drain(flush ? 0 : MAX_PENDING_SIZE / packer.blockSize);
      }
    },
    async close() {
      submit();
      await drain(0);
      await sink.write(packer.end());
      await sink.close();
    },
    abort: (reason) => sink.abort(reason),
  };
}
