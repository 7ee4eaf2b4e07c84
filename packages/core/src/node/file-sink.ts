import { write } from 'node:fs';
import { checkSignal } from '../error.js';
import type { Sink } from '../io/sink.js';
import type { Target } from './target.js';

function writeSome(descriptor: number, bytes: Uint8Array): Promise<number> {
  return new Promise((resolve, reject) => {
    write(descriptor, bytes, 0, Math.min(bytes.length, 2 ** 30), null, (error, count) => {
      // Another process may have made a shared pipe non-blocking.
      if (error?.code === 'EAGAIN') setTimeout(resolve, 1, 0);
      else if (error) reject(error);
      else resolve(count);
    });
  });
}

/** Writes to an open file. The signal undoes the file at once, so that a process may exit straight after raising it. */
export function fileSink(target: Target, signal: AbortSignal | undefined): Sink {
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
    for (let at = 0; at < bytes.length && !isOver;) at += await (writing = writeSome(target.descriptor, bytes.subarray(at)));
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
