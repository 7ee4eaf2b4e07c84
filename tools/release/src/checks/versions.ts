import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Checks, ROOT, scratchFile } from '../../../peers/src/support.js';
import { put, runIn, tool } from '../outside.js';
import { publishedPackages } from '../packages.js';

/** The packages whose versions change when one gets a changeset, in a copy of the manifests where all stand at 1.0.0. */
function bumpedBy(name: string, bump: string): string[] {
  const copy = scratchFile(`versions-${name.slice(5)}-${bump}`);
  for (const file of runIn(ROOT, 'git', ['ls-files', '*package.json', 'pnpm-workspace.yaml']).trim().split('\n')) {
    mkdirSync(dirname(join(copy, file)), { recursive: true });
    writeFileSync(join(copy, file), readFileSync(join(ROOT, file), 'utf8').replace(/"version": "[^"]*"/, '"version": "1.0.0"'));
  }
  cpSync(join(ROOT, '.changeset', 'config.json'), join(copy, '.changeset', 'config.json'));
  put(copy, '.changeset/trial.md', `---\n'${name}': ${bump}\n---\n\nA trial.\n`);
  runIn(copy, 'git', ['init', '--quiet']);
  runIn(copy, tool('changeset'), ['version']);
  return publishedPackages(copy)
    .flatMap((manifest) => (manifest.version === '1.0.0' ? [] : [manifest.name]))
    .sort();
}

export const checks: Checks = {
  'a compatible change bumps its package alone': () => assert.deepEqual(bumpedBy('@seq/seqio-scf', 'minor'), ['@seq/seqio-scf']),
  'a compatible change to core bumps no format': () => assert.deepEqual(bumpedBy('@seq/core', 'minor'), ['@seq/core']),
  'a breaking change also bumps what depends on it': () =>
    assert.deepEqual(bumpedBy('@seq/seqio-scf', 'major'), ['@seq/seqio', '@seq/seqio-scf']),
};
