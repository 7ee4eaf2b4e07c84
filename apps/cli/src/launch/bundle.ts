import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

type Main = typeof import('../main.js').main;

export const BUNDLE_FILE = 'main.js';
export const CACHE_FILE = 'main.cache';

/**
 * Loads the bundled program with the bytecode that the build saved, which halves the time for a small file.
 * V8 ignores bytecode from another version of itself, and compiles the source as usual.
 */
export function loadBundle(folder: string, load: (name: string) => unknown): { main: Main; script: Script } {
  const [filename, cache] = [join(folder, BUNDLE_FILE), join(folder, CACHE_FILE)];
  const script = new Script(readFileSync(filename, 'latin1'), {
    filename,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  return {
    script,
    main: (script.runInThisContext() as (load: (name: string) => unknown, filename: string) => Main)(load, filename),
  };
}
