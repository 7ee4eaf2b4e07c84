import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { SeqError } from '../error.js';

/** An open file, with what makes its new content final and what takes that back. */
export interface Target {
  readonly descriptor: number;
  /** Bytes that must go before the first record. */
  readonly prefix?: Uint8Array;
  commit(): void;
  undo(): void;
}

/** How a file is to be written. */
export interface TargetMode {
  readonly append: boolean;
  /** Write into the file itself, so that others can follow it. */
  readonly inPlace: boolean;
  readonly compressed: boolean;
  readonly binary: boolean;
}

/** Closing twice could close another file that has since been given the same number. */
function closer(descriptor: number): () => void {
  let isOpen = true;
  return () => {
    if (!isOpen) return;
    isOpen = false;
    closeSync(descriptor);
  };
}

function direct(path: string, flags: string): Target {
  const descriptor = openSync(path, flags);
  const close = closer(descriptor);
  return { descriptor, commit: close, undo: close };
}

/** Where a chain of links ends, even if nothing is there yet. The caller has ruled out a loop. */
function followLinks(path: string): string {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}

function replacement(path: string, mode: number | undefined): Target {
  const final = followLinks(path);
  // Renaming would get round a file's write protection.
  if (mode !== undefined) accessSync(final, constants.W_OK);
  const temporary = join(dirname(final), `.${basename(final).slice(0, 40)}.${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(temporary, 'wx', mode);
  const close = closer(descriptor);
  return {
    descriptor,
    commit() {
      if (mode !== undefined) fchmodSync(descriptor, mode);
      close();
      renameSync(temporary, final);
    },
    undo() {
      rmSync(temporary, { force: true });
      close();
    },
  };
}

function extension(path: string, size: number, { compressed, binary, inPlace }: TargetMode): Target {
  const descriptor = openSync(path, 'a+');
  const close = closer(descriptor);
  const byteAt = (position: number): number | undefined => {
    const byte = new Uint8Array(1);
    readSync(descriptor, byte, 0, 1, position);
    return byte[0];
  };
  if ((byteAt(0) === 0x1f && byteAt(1) === 0x8b) !== compressed) {
    close();
    throw new SeqError('invalid-argument', `cannot append ${compressed ? 'gzip to a plain file' : 'plain data to a gzip file'}`);
  }
  return {
    descriptor,
    prefix: compressed || binary || byteAt(size - 1) === 10 ? undefined : Uint8Array.of(10),
    commit: close,
    undo() {
      if (!inPlace) ftruncateSync(descriptor, size);
      close();
    },
  };
}

/** Opens a path, or standard output for `-`, such that a failure leaves the old file as it was. */
export function openTarget(path: string, mode: TargetMode): Target {
  if (path === '-') return { descriptor: 1, commit() {}, undo() {} };
  const stats = statSync(path, { throwIfNoEntry: false });
  // A device, a pipe or the name of an open descriptor cannot be replaced.
  if ((stats && !stats.isFile()) || /^\/dev\/(stdout|stderr|fd\/)/.test(path)) return direct(path, 'a');
  if (mode.append && stats && stats.size > 0) return extension(path, stats.size, mode);
  return mode.inPlace ? direct(path, 'w') : replacement(path, stats && stats.mode & 0o777);
}
