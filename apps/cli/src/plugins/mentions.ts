// Tells from a plugin's text, without running it, whether it could claim a name or suffix.
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { locatePlugin, type PluginRequest } from './locate.js';

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?["'](\.\.?\/[^"'\n]+)["']/g;

/** The text of a module, and of the files that it imports by relative paths. */
function* textsFrom(entry: string): Generator<string> {
  const paths = new Set([entry]);
  for (const path of paths) {
    if (!statSync(path).isFile()) continue;
    const text = readFileSync(path, 'utf8');
    yield text;
    for (const [, name] of text.matchAll(RELATIVE_IMPORT)) {
      try {
        paths.add(createRequire(path).resolve(name!));
      } catch {
        // It only looked like an import.
      }
    }
  }
}

/** Whether one of these words stands in quotes in a plugin's code. */
export async function mentions(request: PluginRequest, words: readonly string[]): Promise<boolean> {
  const quoted = words.flatMap((word) => [`'${word}'`, `"${word}"`, `\`${word}\``]);
  for (const text of textsFrom(fileURLToPath(await locatePlugin(request))))
    if (quoted.some((word) => text.includes(word))) return true;
  return false;
}
