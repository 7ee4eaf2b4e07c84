import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { formatsForPath } from '@seq/core/toolkit';
import type { Command } from 'commander';
import type { AnyFormat } from '../formats.js';
import { nameParts } from '../input/path-name.js';

/** `certain` for a format that was named and is not at hand, and `possible` where a plugin might add one. */
export type Need = 'none' | 'possible' | 'certain';

/** Whether a job needs more formats than these. `outputs` are the files that it writes records to. */
export function needOfPlugins(command: Command, outputs: readonly string[], formats: readonly AnyFormat[]): Need {
  const { from, to, git } = command.opts<{ from?: string; to?: string; git?: boolean }>();
  // git runs the command by itself, in whatever repository it is in.
  if (git) return 'none';
  const isListing = command.name() === 'formats';
  const known = formats.flatMap(({ name, aliases }) => [name, ...aliases]);
  const names = isListing ? command.args : [from, to];
  if (names.some((name) => name !== undefined && !known.includes(name.toLowerCase()))) return 'certain';
  if (isListing) return names.length === 0 ? 'possible' : 'none';

  function isUnclaimed(path: string): boolean {
    const { stem, suffix } = nameParts(basename(path));
    return suffix !== '' && formatsForPath(stem + suffix, formats).length === 0;
  }
  const detects = from === undefined && command.options.some(({ long }) => long === '--from');
  const hasInput = detects && command.args.some((path) => isUnclaimed(path) && existsSync(path));
  return hasInput || (to === undefined && outputs.some(isUnclaimed)) ? 'possible' : 'none';
}
