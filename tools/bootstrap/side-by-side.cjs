// pnpm looks for a tarball's dependencies in the registry, even when it is given their tarballs too. It does take a peer dependency
// from those tarballs, and so does npm. So in tarballs for local use, our packages are each other's peers.

/** @typedef {{ dependencies?: Record<string, string>, peerDependencies?: Record<string, string> }} Manifest */

/** @type {(manifest: Manifest) => Manifest} */
function beforePacking(manifest) {
  const needed = Object.entries(manifest.dependencies ?? {});
  const ours = needed.filter(([name]) => name.startsWith('@seq/'));
  return {
    ...manifest,
    dependencies: Object.fromEntries(needed.filter((entry) => !ours.includes(entry))),
    peerDependencies: { ...manifest.peerDependencies, ...Object.fromEntries(ours) },
  };
}

module.exports = { hooks: { beforePacking } };
