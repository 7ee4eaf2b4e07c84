import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  openSync,
  readSync,
  rmSync,
  statSync,
  truncateSync,
  writeSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ioError, SeqError } from '../error.js';
import { closer, followLinks, type Target, temporaryBeside } from './target.js';

/** One write is never mixed with another program's, so as much as is reasonable goes in one. */
const COPY_SIZE = 67_108_864;

/** A file without a name, which vanishes however the process ends. The target's own disk is the likeliest to have room. */
function openScratch(final: string): number {
  const open = (path: string): number => {
    const descriptor = openSync(path, 'wx+', 0o600);
    rmSync(path);
    return descriptor;
  };
  try {
    return open(temporaryBeside(final));
  } catch {
    return open(temporaryBeside(join(process.getBuiltinModule('node:os').tmpdir(), basename(final))));
  }
}

/** Bytes that are gathered aside and added to a file at the end, so that other programs may append to it meanwhile. */
export function extension(path: string): Target {
  const final = followLinks(path);
  accessSync(existsSync(final) ? final : dirname(final), constants.W_OK);
  const descriptor = openScratch(final);
  const close = closer(descriptor);
  let start = 0;
  let added = 0;
  const endsWithOurs = (): boolean => statSync(final).size === start + added;

  function copyTo(file: number): void {
    const { size } = fstatSync(descriptor);
    const buffer = Buffer.allocUnsafeSlow(Math.min(size, COPY_SIZE));
    while (added < size) {
      const count = readSync(descriptor, buffer, 0, buffer.length, added);
      if (added === 0) start = fstatSync(file).size;
      else if (!endsWithOurs()) throw new Error('the file changed');
      added += writeSync(file, buffer, 0, count);
    }
  }

  return {
    descriptor,
    finish() {},
    commit() {
      const file = openSync(final, 'a');
      try {
        copyTo(file);
      } catch (cause) {
        if (added === 0 || endsWithOurs()) throw cause;
        const left = `another program has appended too, so the ${added} bytes written from byte ${start} are left in the file`;
        throw new SeqError('io', `${ioError(cause, 'write').reason}; ${left}`, { cause });
      } finally {
        closeSync(file);
        close();
      }
    },
    undo() {
      if (added > 0 && endsWithOurs()) truncateSync(final, start);
      added = 0;
      close();
    },
  };
}
