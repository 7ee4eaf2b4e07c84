import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

type Main = typeof import('../main.js').main;

export const BUNDLE_FILE = 'main.js';
const CACHE_FILE = 'main.cache';

/**
 * V8 checks only the length of the source that bytecode was made from. So the cache starts with a copy of that source,
 * which is quicker to compare than any hash is to compute.
 */
export function saveCache(folder: string, script: Script): void {
  writeFileSync(join(folder, CACHE_FILE), Buffer.concat([readFileSync(join(folder, BUNDLE_FILE)), script.createCachedData()]));
}

function bytecodeFor(source: Buffer, path: string): Buffer | undefined {
  const cache = existsSync(path) ? readFileSync(path) : undefined;
  return cache?.subarray(0, source.length).equals(source) ? cache.subarray(source.length) : undefined;
}

/**
 * Loads the bundled program with the bytecode that the build saved, which halves the time for a small file.
 * V8 ignores bytecode from another version of itself, and compiles the source as usual.
 */
export function loadBundle(folder: string, load: (name: string) => unknown): { main: Main; script: Script } {
  const filename = join(folder, BUNDLE_FILE);
  const source = readFileSync(filename);
  const script = new Script(source.toString('latin1'), { filename, cachedData: bytecodeFor(source, join(folder, CACHE_FILE)) });
  return {
    script,
    main: (script.runInThisContext() as (load: (name: string) => unknown, filename: string) => Main)(load, filename),
  };
}
