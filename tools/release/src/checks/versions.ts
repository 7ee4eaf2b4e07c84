import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Checks, ROOT, scratchFile } from '../../../peers/src/support.js';
import { put, runIn, tool } from '../outside.js';
import { publishedPackages } from '../packages.js';

const BUMPS = ['major', 'minor', 'patch'];

/** A copy of the real manifests and pending changesets. */
function copyOfManifests(name: string): string {
  const copy = scratchFile(`versions-${name}`);
  for (const file of runIn(ROOT, 'git', ['ls-files', '*package.json', 'pnpm-workspace.yaml', '.changeset']).trim().split('\n'))
    cpSync(join(ROOT, file), join(copy, file));
  runIn(copy, 'git', ['init', '--quiet']);
  return copy;
}

/** Runs `changeset version`, and returns the kind of bump that each changed package got. */
function release(copy: string): Record<string, string> {
  const before = new Map(publishedPackages(copy).map(({ name, version }) => [name, version.split('.')]));
  runIn(copy, tool('changeset'), ['version']);
  return Object.fromEntries(
    publishedPackages(copy).flatMap(({ name, version }) => {
      const bump = BUMPS[version.split('.').findIndex((part, index) => part !== before.get(name)![index])];
      return bump ? [[name, bump]] : [];
    }),
  );
}

/** The largest bump that the pending changesets ask for, for each package that they name. */
function askedFor(): Record<string, string> {
  const folder = join(ROOT, '.changeset');
  const texts = readdirSync(folder).flatMap((file) => (file.endsWith('.md') ? readFileSync(join(folder, file), 'utf8') : []));
  const asked = Array.from(texts.join('\n').matchAll(/^['"](@seq\/[\w-]+)['"]: (\w+)$/gm), ([, name, bump]) => [name!, bump!]);
  return Object.fromEntries(asked.sort(([, a], [, b]) => BUMPS.indexOf(b!) - BUMPS.indexOf(a!)));
}

/** What one more changeset does, once the pending ones are released. */
function nextRelease(name: string, bump: string): Record<string, string> {
  const copy = copyOfManifests(`${name.replace('@seq/', '')}-${bump}`);
  release(copy);
  put(copy, '.changeset/trial.md', `---\n'${name}': ${bump}\n---\n\nA trial.\n`);
  return release(copy);
}

export const checks: Checks = {
  // Below 1.0.0, a caret range does not take the next minor version, and so each would bump all that depends on it.
  'every package is at 1.0.0 or later': () =>
    assert.deepEqual(
      publishedPackages().flatMap(({ name, version }) => (version.startsWith('0.') ? name : [])),
      [],
    ),
  'the pending changesets bump just what they name': () => assert.deepEqual(release(copyOfManifests('pending')), askedFor()),
  'a compatible change bumps its package alone': () =>
    assert.deepEqual(nextRelease('@seq/seqio-scf', 'minor'), { '@seq/seqio-scf': 'minor' }),
  'a compatible change to core bumps no format': () =>
    assert.deepEqual(nextRelease('@seq/core', 'minor'), { '@seq/core': 'minor' }),
  'a breaking change also bumps what depends on it': () =>
    assert.deepEqual(nextRelease('@seq/seqio-scf', 'major'), { '@seq/seqio': 'patch', '@seq/seqio-scf': 'major' }),
};
