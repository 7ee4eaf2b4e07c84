import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { SeqError } from '@seq/core';
import type { AnyFormat } from '../formats.js';

const MAX_NAME_LENGTH = 100;
const WINDOWS_DEVICE = /^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i;

/** An id as a file name that stays inside its folder, is not hidden or taken for a flag, and is legal on every system. */
function safeName(id: string): string {
  return (
    id
      .slice(0, MAX_NAME_LENGTH)
      .replace(/[^\w.+-]/g, '_')
      .replace(/^[.-]/, '_')
      .replace(WINDOWS_DEVICE, '_') || 'unnamed'
  );
}

export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (cause) {
    throw new SeqError('io', `cannot make the folder (${(cause as NodeJS.ErrnoException).code})`, { source: folder, cause });
  }
}

/** The suffix for a file that we name ourselves. */
export const suffixOf = ({ suffixes, name }: AnyFormat, gzip: boolean = false): string =>
  (suffixes[0] ?? `.${name}`) + (gzip ? '.gz' : '');

/** Makes a folder, and returns a function that gives each id a path of its own in it, even where letter case is ignored. */
export function pathsIn(folder: string, suffix: string): (id: string) => string {
  makeFolder(folder);
  const uses = new Map<string, number>();
  return (id) => {
    const base = safeName(id);
    const key = base.toLowerCase();
    let name = base;
    while (uses.has(name.toLowerCase())) {
      uses.set(key, uses.get(key)! + 1);
      name = `${base}_${uses.get(key)}`;
    }
    uses.set(name.toLowerCase(), 1);
    return join(folder, name + suffix);
  };
}
