import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, root, run } from './workspace.mjs';

/** @typedef {{ name: string, dependencies?: Record<string, string>, peerDependencies?: Record<string, string> }} Manifest */

/** @type {() => Map<string, Manifest>} */
function manifests() {
  const folders = [...readdirSync(join(root, 'packages')).map((name) => join('packages', name)), join('apps', 'cli')];
  const paths = folders.map((folder) => join(root, folder, 'package.json')).filter(existsSync);
  return new Map(paths.map((path) => JSON.parse(readFileSync(path, 'utf8'))).map((manifest) => [manifest.name, manifest]));
}

/**
 * These packages and those of ours that they need, however indirectly. No names means every package.
 * @param {string[]} names
 * @returns {string[]}
 */
function withNeeds(names) {
  const all = manifests();
  const chosen = new Set(names.length > 0 ? names.map((name) => name.replace(/^(@seq\/)?/, '@seq/')) : all.keys());
  // A Set also visits what is added on the way.
  for (const name of chosen) {
    const manifest = all.get(name);
    if (!manifest) {
      console.error(`There is no package ${name}. Choose from: ${[...all.keys()].join(', ').replaceAll('@seq/', '')}.`);
      process.exit(2);
    }
    for (const other of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }))
      if (all.has(other)) chosen.add(other);
  }
  return [...chosen];
}

/**
 * Packs these packages and all that they need into a folder that then holds nothing else of ours, and returns its path.
 * @param {string[]} names
 * @returns {string}
 */
export function packTarballs(names) {
  const chosen = withNeeds(names);
  const folder = join(root, 'tarballs');
  build(...chosen);
  for (const file of existsSync(folder) ? readdirSync(folder) : []) if (/^seq-.*\.tgz$/.test(file)) rmSync(join(folder, file));
  const hooks = `--config.pnpmfile=${join(root, 'tools', 'bootstrap', 'side-by-side.cjs')}`;
  run(['pnpm', hooks, ...chosen.map((name) => `--filter=${name}`), 'pack', '--out', join(folder, '%s.tgz')], { quiet: true });
  return folder;
}
