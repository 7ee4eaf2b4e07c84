import {
  accessSync,
  constants,
  fchmodSync,
  fchownSync,
  linkSync,
  lstatSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from 'node:fs';
import { closer, followLinks, type OnTemporary, type Target, temporaryBeside } from './target.js';

const UNCHANGED = -1;

function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** Only root may give a file away, but anyone may give it to a group of their own. */
function keepOwner(descriptor: number, { uid, gid, mode }: Stats): void {
  if (!succeeds(() => fchownSync(descriptor, uid, gid))) succeeds(() => fchownSync(descriptor, UNCHANGED, gid));
  fchmodSync(descriptor, mode & 0o777);
}

/** Gives the file at a path, if there is one, a second name. */
function backUp(path: string): string | undefined {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  const backup = temporaryBeside(path);
  // Not every file system has hard links.
  if (!succeeds(() => linkSync(path, backup))) renameSync(path, backup);
  return backup;
}

/** A new file that is written beside a path, and then renamed to it. */
export function replacement(path: string, onTemporary?: OnTemporary): Target {
  const old = statSync(path, { throwIfNoEntry: false });
  const final = followLinks(path);
  // Renaming would get round a file's write protection.
  if (old) accessSync(final, constants.W_OK);
  const temporary = temporaryBeside(final);
  onTemporary?.(temporary);
  const descriptor = openSync(temporary, 'wx', old && old.mode & 0o600);
  const close = closer(descriptor);
  let backup: string | undefined;
  let isPlaced = false;
  const settle = (): void => void (backup && rmSync(backup, { force: true }));
  return {
    descriptor,
    finish() {
      if (old) keepOwner(descriptor, old);
      close();
    },
    commit(reversible) {
      if (reversible) backup = backUp(final);
      renameSync(temporary, final);
      isPlaced = reversible;
    },
    undo() {
      rmSync(temporary, { force: true });
      if (backup) renameSync(backup, final);
      else if (isPlaced) rmSync(final);
      // Renaming does nothing where both names are links to one file.
      settle();
      close();
    },
    settle,
  };
}
