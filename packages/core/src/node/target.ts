import { closeSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** An open file, with what makes its new content final and what takes that back. */
export interface Target {
  readonly descriptor: number;
  /** All has been written. */
  finish(): void;
  /** Puts the content in its place. If `reversible`, `undo` still works afterwards, until `settle`. */
  commit(reversible: boolean): void;
  undo(): void;
  /** Drops what `undo` would need. */
  settle?(): void;
}

/** Told of each temporary file before it is made. */
export type OnTemporary = (path: string) => void;

/** Closing twice could close another file that has since been given the same number. */
export function closer(descriptor: number): () => void {
  let isOpen = true;
  return () => {
    if (!isOpen) return;
    isOpen = false;
    closeSync(descriptor);
  };
}

/** Where a chain of links ends, even if nothing is there yet. The caller has ruled out a loop. */
export function followLinks(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
}

/** A hidden name beside a file. */
export const temporaryBeside = (path: string): string =>
  join(dirname(path), `.${basename(path).slice(0, 40)}.${Math.random().toString(36).slice(2)}.tmp`);
