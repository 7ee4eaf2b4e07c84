import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { SeqError } from '@seq/core';
import { checkSignal } from '@seq/core/toolkit';
import type { Ranges } from '../ranges.js';

/** A read this long is followed by a pause for the event loop. */
const LONG_READ = 1_048_576;

/** Runs a step on a file, and gives its failure a code. */
export function onFile<T>(source: string, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new SeqError('io', `cannot read: ${code === 'ENOENT' ? 'no such file' : message}`, { source, cause });
  }
}

/** Reads on this thread, since the pool takes many times as long for each of thousands of small regions. */
export function fileRanges(path: string, signal?: AbortSignal): Ranges {
  let descriptor: number | undefined = onFile(path, () => openSync(path, 'r'));
  const { size } = fstatSync(descriptor);
  return {
    name: path,
    async read(start, end) {
      if (end - start > LONG_READ) await new Promise(setImmediate);
      checkSignal(signal);
      if (descriptor === undefined) throw new SeqError('invalid-argument', 'the file is closed', { source: path });
      const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(end, size) - start));
      return bytes.subarray(
        0,
        onFile(path, () => readSync(descriptor!, bytes, 0, bytes.length, start)),
      );
    },
    close() {
      if (descriptor !== undefined) closeSync(descriptor);
      descriptor = undefined;
    },
  };
}
