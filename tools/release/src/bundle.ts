import { buildSync } from 'esbuild';
import { fullProject } from './outside.js';

/** A module that imports our installed packages, bundled and minified for a browser. */
export function browserBundle(contents: string): string {
  const stdin = { contents, resolveDir: fullProject() };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', platform: 'browser', write: false }).outputFiles[0]!.text;
}
