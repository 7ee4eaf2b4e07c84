import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { formatsForPath } from '@seq/core/toolkit';
import type { Command } from 'commander';
import type { AnyFormat } from '../formats.js';
import { nameParts } from '../input/path-name.js';
import { yieldedBy } from './precedence.js';

/**
 * `certain` for a format that was named and is not at hand, and `possible` where a plugin might add one.
 * Otherwise, the names and suffixes in use that a plugin could take over, which are usually none.
 */
export type Need = 'certain' | 'possible' | readonly string[];

/** Whether a job needs more formats than these. `outputs` are the files that it writes records to. */
export function needOfPlugins(command: Command, outputs: readonly string[], formats: readonly AnyFormat[]): Need {
  const { from, to, git } = command.opts<{ from?: string; to?: string; git?: boolean }>();
  // git runs the command by itself, in whatever repository it is in.
  if (git) return [];
  const isListing = command.name() === 'formats';
  const known = formats.flatMap(({ name, aliases }) => [name, ...aliases]);
  const names = (isListing ? command.args : [from, to]).flatMap((name) => name?.toLowerCase() ?? []);
  if (names.some((name) => !known.includes(name))) return 'certain';
  if (isListing && names.length === 0) return 'possible';

  const detects = from === undefined && command.options.some(({ long }) => long === '--from');
  const paths = [...(detects ? command.args.filter((path) => existsSync(path)) : []), ...(to === undefined ? outputs : [])];
  const files = paths.map((path) => nameParts(basename(path))).filter(({ suffix }) => suffix !== '');
  if (files.some(({ stem, suffix }) => formatsForPath(stem + suffix, formats).length === 0)) return 'possible';
  const inUse = [...names, ...files.map(({ suffix }) => suffix.toLowerCase())];
  return formats.flatMap(yieldedBy).filter((word) => inUse.includes(word));
}
