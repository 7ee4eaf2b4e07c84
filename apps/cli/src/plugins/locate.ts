import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve as resolvePath } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readManifest } from './project.js';

/** A plugin as it was named, and the folder from which that name is meant. */
export interface PluginRequest {
  readonly name: string;
  readonly folder: string;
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
