import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type { CommandGroups } from '../options.js';
import type { ImportModule } from '../plugins/load.js';

/** What a bundle exports. */
interface Program {
  readonly groups: CommandGroups;
  main(args: readonly string[], importModule: ImportModule, script?: string): Promise<void>;
}

const cacheOf = (filename: string): string => filename.replace(/js$/, 'cache');

/**
 * V8 checks only the length of the source that bytecode was made from. So the cache starts with a copy of that source,
 * which is quicker to compare than any hash is to compute.
 */
export function saveCache(filename: string, script: Script): void {
  writeFileSync(cacheOf(filename), Buffer.concat([readFileSync(filename), script.createCachedData()]));
}

function bytecodeFor(source: Buffer, path: string): Buffer | undefined {
  const cache = existsSync(path) ? readFileSync(path) : undefined;
  return cache?.subarray(0, source.length).equals(source) ? cache.subarray(source.length) : undefined;
}

/**
 * Loads a bundled program with the bytecode that the build saved, which halves the time for a small file.
 * V8 ignores bytecode from another version of itself, and compiles the source as usual.
 */
export function loadBundle(filename: string, load: (name: string) => unknown): { program: Program; script: Script } {
  const source = readFileSync(filename);
  const script = new Script(source.toString('latin1'), { filename, cachedData: bytecodeFor(source, cacheOf(filename)) });
  return {
    script,
    program: (script.runInThisContext() as (load: (name: string) => unknown, filename: string) => Program)(load, filename),
  };
}
