import { closeSync, constants, fstatSync, open, openSync, read, readSync, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import type { ByteSource } from '../io/input.js';

const CHUNK_SIZE = 262_144;
const READ_AHEAD_SIZE = 2_097_152;
/** A read that takes this long has gone to a disk or a network. */
const SLOW_READ_MILLISECONDS = 4;
const MAX_SLOW_READS = 3;
const MAX_BUSY_MILLISECONDS = 10;

let spare: Uint8Array | undefined;
let lastRest = 0;

function readInto(descriptor: number, buffer: Uint8Array): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    read(descriptor, buffer, 0, buffer.length, null, (error, count) =>
      error ? reject(error) : resolve(buffer.subarray(0, count)),
    );
  });
}

/** Reads into one buffer on another thread while the caller works on the other. */
async function* readAhead(descriptor: number): AsyncGenerator<Uint8Array> {
  const buffers = [0, 1].map(() => Buffer.allocUnsafeSlow(READ_AHEAD_SIZE));
  let next = readInto(descriptor, buffers[0]!);
  try {
    for (let turn = 1, chunk; (chunk = await next).length > 0; turn ^= 1) {
      next = readInto(descriptor, buffers[turn]!);
      next.catch(() => {});
      yield chunk;
    }
  } finally {
    await next.catch(() => {});
  }
}

/**
 * A cached file is read on this thread, in less than half the time that the thread pool takes, with pauses for the event loop.
 * Once reads prove slow, the rest is left to the pool.
 */
async function* readRegular(descriptor: number): AsyncGenerator<Uint8Array> {
  const buffer = spare ?? new Uint8Array(CHUNK_SIZE);
  spare = undefined;
  for (let slowReads = 0; slowReads < MAX_SLOW_READS;) {
    if (lastRest > 0 && Date.now() - lastRest > MAX_BUSY_MILLISECONDS) {
      await new Promise(setImmediate);
      lastRest = 0;
    }
    const start = Date.now();
    const count = readSync(descriptor, buffer);
    if (count === 0) return void (spare = buffer);
    if (Date.now() - start > SLOW_READ_MILLISECONDS) slowReads++;
    lastRest ||= start;
    yield buffer.subarray(0, count);
  }
  yield* readAhead(descriptor);
}

/** A read from a device may never return, so none is started before it is needed. */
async function* readOnDemand(descriptor: number): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafeSlow(CHUNK_SIZE);
  for (let chunk; (chunk = await readInto(descriptor, buffer)).length > 0;) yield chunk;
}

/** Opening a named pipe waits for a writer, and only a writer can end that wait. */
function releasePipe(path: string): void {
  try {
    closeSync(openSync(path, constants.O_WRONLY | constants.O_NONBLOCK));
  } catch {
    // The wait has ended by itself.
  }
}

/** The file at a path, or standard input for `-`. */
export function fileSource(path: string, name: string | undefined): ByteSource {
  let interrupt: (() => void) | undefined;

  function interruptible(stream: Readable): Readable {
    interrupt = () => stream.destroy();
    return stream;
  }

  /** As a socket, a pipe can be closed while a read is waiting. */
  async function* readPipe(): AsyncGenerator<Uint8Array> {
    const { Socket } = process.getBuiltinModule('node:net');
    let isStopped = false;
    interrupt = () => {
      isStopped = true;
      releasePipe(path);
    };
    const fd = await promisify(open)(path, 'r').finally(() => (interrupt = undefined));
    if (isStopped) closeSync(fd);
    else yield* interruptible(new Socket({ fd, readable: true, writable: false }));
  }

  const source = {
    name: name ?? (path === '-' ? 'standard input' : path),
    path,
    size: undefined as number | undefined,
    async *open(): AsyncGenerator<Uint8Array> {
      const stats = path === '-' ? fstatSync(0) : statSync(path);
      if (stats.isFile()) source.size = stats.size;
      if (path === '-') return yield* stats.isFile() || stats.isDirectory() ? readRegular(0) : interruptible(process.stdin);
      if (stats.isFIFO()) return yield* readPipe();
      const descriptor = stats.isFile() ? openSync(path, 'r') : await promisify(open)(path, 'r');
      try {
        yield* stats.isFile() ? readRegular(descriptor) : readOnDemand(descriptor);
      } finally {
        closeSync(descriptor);
      }
    },
    stop: () => interrupt?.(),
  };
  return source;
}
