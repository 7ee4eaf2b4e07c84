import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../peers/src/support.js';

export interface Package {
  readonly folder: string;
  readonly name: string;
  readonly version: string;
  readonly keywords?: readonly string[];
  readonly private?: boolean;
  readonly sideEffects?: boolean;
  readonly engines?: { node?: string };
  readonly exports?: Record<string, string | { import: { types: string } }>;
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

/** The packages that would be published, in a checkout. */
export function publishedPackages(root: string = ROOT): Package[] {
  return ['packages', 'apps']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ ...(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Package), folder }))
    .filter((manifest) => !manifest.private);
}

export const libraries = (): Package[] => publishedPackages().filter((manifest) => manifest.exports);

/** A package's import paths, each with its declaration file. */
export function entryPoints({ name, folder, exports = {} }: Package): [specifier: string, types: string][] {
  return Object.entries(exports).flatMap(([path, target]) =>
    typeof target === 'string' ? [] : [[name + path.slice(1), join(folder, target.import.types)]],
  );
}
