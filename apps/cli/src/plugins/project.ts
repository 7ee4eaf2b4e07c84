import { existsSync, lstatSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SeqError } from '@seq/core';

interface Manifest {
  readonly name?: string;
  readonly exports?: unknown;
  readonly seqio?: { readonly plugins?: unknown };
}

/** A folder with a package.json, and the plugins that this lists. */
export interface Project {
  readonly folder: string;
  readonly manifest: string;
  readonly plugins: readonly string[];
  /** Whether the package.json belongs to another user, as one in a shared folder above the user's own may. */
  readonly isForeign: boolean;
}

export const readManifest = (path: string): Manifest => JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')) as Manifest;

function pluginsIn(source: string): string[] {
  let plugins: unknown;
  try {
    plugins = readManifest(source).seqio?.plugins ?? [];
  } catch (cause) {
    throw new SeqError('plugin', `cannot look for plugins: ${(cause as Error).message}`, { source, cause });
  }
  if (Array.isArray(plugins) && plugins.every((name) => typeof name === 'string')) return plugins;
  throw new SeqError('plugin', 'expected "seqio.plugins" to be a list of package names or paths', { source });
}

/** The nearest project at or above a folder. */
export function findProject(folder: string): Project | undefined {
  const manifest = join(folder, 'package.json');
  const stats = existsSync(manifest) ? statSync(manifest) : undefined;
  if (!stats?.isFile()) return folder === dirname(folder) ? undefined : findProject(dirname(folder));
  const user = process.geteuid?.() ?? stats.uid;
  return { folder, manifest, plugins: pluginsIn(manifest), isForeign: stats.uid !== user || lstatSync(manifest).uid !== user };
}
