import { fstatSync, write, writeSync } from 'node:fs';
import { promisify } from 'node:util';
import { checkSignal } from '../error.js';
import type { Sink } from '../io/sink.js';
import type { Target } from './target.js';

const writeOnPool = promisify(write);

/** A file or pipe is written on another thread, beside the parsing. A terminal is written at once, as Node itself does. */
async function writeSome(descriptor: number, bytes: Uint8Array, isDevice: boolean): Promise<number> {
  const length = Math.min(bytes.length, 2 ** 30);
  try {
    return isDevice ? writeSync(descriptor, bytes, 0, length) : (await writeOnPool(descriptor, bytes, 0, length)).bytesWritten;
  } catch (error) {
    // Another process may have made a shared pipe non-blocking.
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN') return new Promise((resolve) => setTimeout(resolve, 1, 0));
    throw error;
  }
}

/** Writes to an open file. The signal undoes the file at once, so that a process may exit straight after raising it. */
export function fileSink(target: Target, signal: AbortSignal | undefined): Sink {
  const isDevice = fstatSync(target.descriptor).isCharacterDevice();
  let { prefix } = target;
  let writing: Promise<unknown> = Promise.resolve();
  let isOver = false;

  function undo(): void {
    signal?.removeEventListener('abort', undo);
    if (isOver) return;
    isOver = true;
    target.undo();
  }

  async function writeAll(bytes: Uint8Array): Promise<void> {
    for (let at = 0; at < bytes.length && !isOver;)
      at += await (writing = writeSome(target.descriptor, bytes.subarray(at), isDevice));
    checkSignal(signal);
  }

  signal?.addEventListener('abort', undo);
  return {
    async write(bytes) {
      if (prefix) await writeAll(prefix);
      prefix = undefined;
      await writeAll(bytes);
    },
    async close() {
      checkSignal(signal);
      target.commit();
      isOver = true;
      signal?.removeEventListener('abort', undo);
    },
    async abort() {
      await writing.catch(() => {});
      undo();
    },
  };
}
