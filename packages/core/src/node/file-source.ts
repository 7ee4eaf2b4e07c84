import { close, closeSync, fstatSync, open, openSync, read, readSync, statSync } from 'node:fs';
import { promisify } from 'node:util';
import type { ByteSource } from '../io/input.js';

const BUFFER_SIZE = 1_048_576;
const MIN_BUFFER_SIZE = 65_536;

function readInto(descriptor: number, buffer: Uint8Array): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    read(descriptor, buffer, 0, buffer.length, null, (error, count) =>
      error ? reject(error) : resolve(buffer.subarray(0, count)),
    );
  });
}

/** Reads into one buffer while the caller works on the other. */
async function* readAhead(descriptor: number, size: number): AsyncGenerator<Uint8Array> {
  const buffers = [0, 1].map(() => Buffer.allocUnsafeSlow(Math.max(MIN_BUFFER_SIZE, Math.min(size, BUFFER_SIZE))));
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

let spare: Buffer | undefined;

/** Reads at once, into the buffer of the last small file. */
function* readSmall(path: string): Generator<Uint8Array> {
  const descriptor = openSync(path, 'r');
  const buffer = spare ?? Buffer.allocUnsafeSlow(BUFFER_SIZE);
  spare = undefined;
  try {
    for (let count; (count = readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, count);
  } finally {
    closeSync(descriptor);
  }
  spare = buffer;
}

/** A read from a named pipe may never return, so none is started before it is needed. */
async function* readOnDemand(descriptor: number): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafeSlow(BUFFER_SIZE);
  for (let chunk; (chunk = await readInto(descriptor, buffer)).length > 0;) yield chunk;
}

/** The file at a path, or standard input for `-`. */
export function fileSource(path: string, name: string | undefined): ByteSource {
  const isStandardInput = path === '-';
  const source = {
    name: name ?? (isStandardInput ? 'standard input' : path),
    size: undefined as number | undefined,
    async *open(): AsyncGenerator<Uint8Array> {
      // Four trips to the thread pool take longer than reading a small file does.
      const known = isStandardInput ? undefined : statSync(path, { throwIfNoEntry: false });
      if (known?.isFile() && known.size > 0 && known.size <= BUFFER_SIZE) {
        source.size = known.size;
        return yield* readSmall(path);
      }
      const descriptor = isStandardInput ? 0 : await promisify(open)(path, 'r');
      try {
        const stats = fstatSync(descriptor);
        if (stats.isFile()) yield* readAhead(descriptor, (source.size = stats.size));
        else yield* isStandardInput && !stats.isDirectory() ? process.stdin : readOnDemand(descriptor);
      } finally {
        if (!isStandardInput) await promisify(close)(descriptor);
      }
    },
  };
  return source;
}
