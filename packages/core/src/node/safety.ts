// The one place that decides how a path may be written, given the files that are being read.
import { type BigIntStats, fstatSync, statSync } from 'node:fs';
import { SeqError } from '../error.js';
import { filesBeingRead } from '../io/open-paths.js';

/** How bytes reach a target. Only `replace` and `extend` leave the old file as it is until all is written. */
export type Way = 'descriptor' | 'replace' | 'extend' | 'overwrite' | 'extend-in-place';

/** What a caller asks for. */
export interface Wish {
  readonly append?: boolean;
  /** Write into the file itself, so that others can follow it. */
  readonly inPlace?: boolean;
  /** The identities of further inputs, besides the files that readers hold. */
  readonly inputs?: ReadonlySet<string>;
}

/** Device and inode are the same through any link or descriptor. Anything but a regular file has no content to lose. */
const identity = (stats: BigIntStats | undefined): string | undefined =>
  stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;

/** What identifies the regular file at a path, or for `-` on a descriptor. */
export function identityOf(path: string, descriptor: 0 | 1): string | undefined {
  try {
    return identity(path === '-' ? fstatSync(descriptor, { bigint: true }) : statSync(path, { bigint: true }));
  } catch {
    // Whoever opens the path will report the fault.
    return undefined;
  }
}

/** Whether a target is a file that is being read, or is still to be. */
export function isInput(path: string, { inputs }: Wish): boolean {
  const target = identityOf(path, 1);
  if (target === undefined) return false;
  return Boolean(inputs?.has(target)) || [...filesBeingRead].some(({ path }) => identityOf(path!, 0) === target);
}

/** A device, a pipe or the name of an open descriptor cannot be replaced. */
export function isDescriptor(path: string): boolean {
  if (path === '-' || /^\/(dev\/(stdout$|stderr$|fd\/)|proc\/[^/]+\/fd\/)/.test(path)) return true;
  return statSync(path, { throwIfNoEntry: false })?.isFile() === false;
}

/** The way to write a path. An input is never touched before the end, and is refused where that cannot be helped. */
export function chooseWay(path: string, wish: Wish): Way {
  if (isDescriptor(path)) {
    if (!isInput(path, wish)) return 'descriptor';
    const source = path === '-' ? 'standard output' : path;
    throw new SeqError('invalid-argument', 'this is also an input; to change an input, give its name as the output', { source });
  }
  if (wish.inPlace && !isInput(path, wish)) return wish.append ? 'extend-in-place' : 'overwrite';
  return wish.append ? 'extend' : 'replace';
}
