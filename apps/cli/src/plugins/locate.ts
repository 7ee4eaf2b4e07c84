import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve as resolvePath } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SeqError } from '@seq/core';

/** A plugin as it was named, and the folder from which that name is meant. */
export interface PluginRequest {
  readonly name: string;
  readonly folder: string;
}

interface Manifest {
  readonly name?: string;
  readonly exports?: unknown;
  readonly seqio?: { readonly plugins?: unknown };
}

const readManifest = (path: string): Manifest => JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')) as Manifest;

/** The plugins listed under `seqio.plugins` in the nearest package.json at or above a folder. */
export function listedPlugins(folder: string): PluginRequest[] {
  const source = join(folder, 'package.json');
  if (!existsSync(source)) return folder === dirname(folder) ? [] : listedPlugins(dirname(folder));
  let plugins: unknown;
  try {
    plugins = readManifest(source).seqio?.plugins ?? [];
  } catch (cause) {
    throw new SeqError('plugin', `cannot look for plugins: ${(cause as Error).message}; --no-project-plugins skips this`, {
      source,
      cause,
    });
  }
  if (Array.isArray(plugins) && plugins.every((name) => typeof name === 'string'))
    return plugins.map((name) => ({ name, folder }));
  throw new SeqError('plugin', 'expected "seqio.plugins" to be a list of package names or paths', { source });
}

/** The URL of a plugin's module: a file, a package's folder, or a package installed in the project or beside this command. */
export async function locatePlugin({ name, folder }: PluginRequest): Promise<string> {
  const path = resolvePath(folder, name);
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return pathToFileURL(path).href;
  const { resolve } = await import('import-meta-resolve');
  const manifestPath = join(path, 'package.json');
  if (existsSync(manifestPath)) {
    const manifest = readManifest(manifestPath);
    // A package can name itself only if it has exports.
    if (manifest.name && manifest.exports) return resolve(manifest.name, pathToFileURL(manifestPath).href);
    return pathToFileURL(createRequire(manifestPath).resolve(path)).href;
  }
  for (const parent of /^(\.|\/|[a-z]+:)/i.test(name)
    ? []
    : [pathToFileURL(join(folder, 'package.json')).href, pathToFileURL(import.meta.filename).href]) {
    try {
      return resolve(name, parent);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    }
  }
  throw new Error('no such file or installed package');
}
