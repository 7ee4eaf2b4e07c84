import { fstatSync, write, writeSync } from 'node:fs';
import { promisify } from 'node:util';
import { checkSignal } from '../error.js';
import { onAbort } from '../io/abort.js';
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

/**
 * Writes to an open file, and at the end gives it to `commit`.
 * The signal undoes the file at once, so that a process may exit straight after raising it.
 */
export function fileSink(target: Target, commit: () => void, signal: AbortSignal | undefined): Sink {
  let isDevice: boolean | undefined;
  let writing: Promise<unknown> = Promise.resolve();
  let isOver = false;
  const stopListening = onAbort(signal, undo);

  function undo(): void {
    stopListening();
    if (isOver) return;
    isOver = true;
    target.undo();
  }

  return {
    async write(bytes) {
      for (let at = 0; at < bytes.length && !isOver;) {
        isDevice ??= fstatSync(target.descriptor).isCharacterDevice();
        at += await (writing = writeSome(target.descriptor, bytes.subarray(at), isDevice));
      }
      checkSignal(signal);
    },
    async close() {
      checkSignal(signal);
      target.finish();
      commit();
      isOver = true;
      stopListening();
    },
    async abort() {
      await writing.catch(() => {});
      undo();
    },
  };
}
