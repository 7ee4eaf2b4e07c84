import { promisify } from 'node:util';
import type { Sink } from '../io/sink.js';
import { ByteQueue } from '../text/byte-queue.js';

/** Compresses what goes to `sink` on another thread. With `flush`, each write can be unpacked as soon as it has landed. */
export function gzipSink(sink: Sink, flush: boolean): Sink {
  const output: Buffer[] = [];
  const started = import('node:zlib').then(({ createGzip, constants }) =>
    createGzip({ chunkSize: 262_144, flush: flush ? constants.Z_SYNC_FLUSH : constants.Z_NO_FLUSH }).on('data', (bytes: Buffer) =>
      output.push(bytes),
    ),
  );
  const sendOn = (): Promise<void> => sink.write(Buffer.concat(output.splice(0)));
  return {
    async write(bytes) {
      const gzip = await started;
      await new Promise<void>((resolve, reject) => gzip.write(bytes, (error) => (error ? reject(error) : resolve())));
      while (gzip.read() !== null);
      await sendOn();
    },
    async close() {
      const gzip = await started;
      await new Promise((resolve, reject) => gzip.on('end', resolve).on('error', reject).end());
      await sendOn();
      await sink.close();
    },
    async abort(reason) {
      (await started).destroy();
      await sink.abort(reason);
    },
  };
}

const BGZF_BLOCK_SIZE = 65_280;
const BGZF_HEADER = [0x1f, 0x8b, 8, 4, 0, 0, 0, 0, 0, 0xff, 6, 0, 0x42, 0x43, 2, 0, 0, 0];
const PLAIN_HEADER_SIZE = 10;

/** A gzip member whose header also gives its size. */
async function bgzfBlock(bytes: Uint8Array): Promise<Buffer> {
  const member = await promisify((await import('node:zlib')).gzip)(bytes, { chunkSize: 2 * BGZF_BLOCK_SIZE });
  const block = Buffer.concat([Buffer.from(BGZF_HEADER), member.subarray(PLAIN_HEADER_SIZE)]);
  block.writeUInt16LE(block.length - 1, BGZF_HEADER.length - 2);
  return block;
}

/** Compresses what goes to `sink` as BGZF, which samtools can index, several blocks at a time. */
export function bgzfSink(sink: Sink, flush: boolean): Sink {
  const queue = new ByteQueue();
  async function sendBlocks(length: number): Promise<void> {
    const starts = Array.from({ length: Math.ceil(length / BGZF_BLOCK_SIZE) }, (_, index) => index * BGZF_BLOCK_SIZE);
    while (starts.length > 0) {
      const blocks = starts.splice(0, 16).map((start) => bgzfBlock(queue.view().subarray(start, start + BGZF_BLOCK_SIZE)));
      await sink.write(Buffer.concat(await Promise.all(blocks)));
    }
    queue.drop(length);
  }
  return {
    write(bytes) {
      queue.append(bytes);
      return sendBlocks(queue.length - (flush ? 0 : queue.length % BGZF_BLOCK_SIZE));
    },
    async close() {
      await sendBlocks(queue.length);
      // An empty block marks the end of the file.
      await sink.write(await bgzfBlock(new Uint8Array(0)));
      await sink.close();
    },
    abort: (reason) => sink.abort(reason),
  };
}
