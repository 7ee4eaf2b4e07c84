import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import type { Checks } from '../../../peers/src/support.js';
import { runIn, tarball, tool } from '../outside.js';
import { type Package, publishedPackages } from '../packages.js';

async function checkPackage(manifest: Package): Promise<void> {
  const { name, folder, engines, exports, sideEffects, dependencies = {}, peerDependencies = {} } = manifest;
  assert(existsSync(join(folder, 'README.md')), 'it has no README');
  assert(engines?.node, 'it names no engine');
  const { messages, pkg } = await publint({
    pack: { tarball: Uint8Array.from(readFileSync(tarball(name))).buffer },
    level: 'warning',
  });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
  );
  if (!exports) return;
  assert.equal(sideEffects, false);
  if (name === '@seq/core') assert.deepEqual({ ...dependencies, ...peerDependencies }, {});
  // The collection is ready to use, so it brings core along.
  else if (name === '@seq/seqio') assert('@seq/core' in dependencies);
  else assert('@seq/core' in peerDependencies && !('@seq/core' in dependencies), 'core is not a peer dependency');
  // Resolvers older than Node 16's know no subpath exports.
  runIn(folder, tool('attw'), [tarball(name), '--profile', 'node16', '--no-definitely-typed']);
}

export const checks: Checks = Object.fromEntries(
  publishedPackages().map((manifest) => [`${manifest.name} is fit to publish`, () => checkPackage(manifest)]),
);
