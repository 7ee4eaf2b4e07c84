import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { type Checks, ROOT } from '../../../peers/src/support.js';
import { runIn, tarball, tool } from '../outside.js';
import { type Package, publishedPackages } from '../packages.js';

/** A README is read inside its tarball, so it links only to what is there, and names the manual's pages in words. */
function checkPapers({ name, folder, version, keywords = [] }: Package): void {
  const packed = runIn(folder, 'tar', ['-tzf', tarball(name)]).split('\n');
  const readme = readFileSync(join(folder, 'README.md'), 'utf8');
  const links = Array.from(readme.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, target]) => target!);
  for (const file of ['README.md', 'CHANGELOG.md', 'LICENSE', ...links])
    assert(packed.includes(join('package', file)), `${file} is not in the tarball`);
  for (const [page] of readme.matchAll(/docs\/[\w/-]+\.md/g)) assert(existsSync(join(ROOT, page)), `there is no ${page}`);
  assert(readFileSync(join(folder, 'CHANGELOG.md'), 'utf8').includes(`## ${version}\n`), 'its changelog lacks its version');
  assert(keywords.length > 0, 'it has no keywords');
}

async function checkPackage(manifest: Package): Promise<void> {
  const { name, folder, engines, exports, sideEffects, dependencies = {}, peerDependencies = {} } = manifest;
  checkPapers(manifest);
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
