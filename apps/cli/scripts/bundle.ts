// The command has no dependencies once built: it installs from a tarball alone, and Node starts it sooner than a tree of modules.
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { BUNDLE_FILE, CACHE_FILE, loadBundle } from '../src/launch/bundle.js';

const home = join(import.meta.dirname, '..');
const root = join(home, '..', '..');
const dist = join(home, 'dist');
const common: BuildOptions = {
  tsconfig: join(root, 'tsconfig.json'),
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
};

/** Commander loads child_process for a feature that we do not use, and that takes several milliseconds. */
const lazyChildProcess: Plugin = {
  name: 'lazy-child-process',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/, namespace: 'file' }, ({ path }) => ({ path, namespace: 'lazy' }));
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, key) => require('${path}')[key] });`,
    }));
  },
};

/** V8 compiles a function when it is first called, so the usual jobs are run before the bytecode is saved. */
async function saveBytecode(): Promise<void> {
  const { main, script } = loadBundle(dist, createRequire(import.meta.url));
  const scratch = mkdtempSync(join(tmpdir(), 'seqio-build-'));
  const [plasmid, reads] = ['plasmid.gb', 'reads.fq'].map((name) => join(root, 'examples', name));
  const jobs = [
    ['convert', plasmid, '-o', 'a.embl'],
    ['convert', 'a.embl', '-o', 'a.gb'],
    ['convert', plasmid, '-o', 'a.fasta'],
    ['convert', reads, '-o', 'b.fasta'],
    ['revcom', 'a.fasta', '-o', 'c.fasta'],
    ['stats', '-a', reads, '-o', 'stats'],
    ['diff', plasmid, 'a.gb', '-o', 'diff'],
  ];
  process.chdir(scratch);
  for (const args of jobs) await main([...(args as string[]), '--quiet', '--no-project-plugins'], (url) => import(url));
  process.chdir(home);
  process.exitCode = 0;
  rmSync(scratch, { recursive: true });
  writeFileSync(join(dist, CACHE_FILE), script.createCachedData());
}

rmSync(dist, { recursive: true, force: true });
await build({
  ...common,
  entryPoints: [join(home, 'src', 'main.ts')],
  outfile: join(dist, BUNDLE_FILE),
  format: 'iife',
  globalName: 'program',
  supported: { 'dynamic-import': false },
  define: { 'import.meta.filename': '__filename' },
  banner: { js: "(function (require, __filename) {\n'use strict';" },
  footer: { js: 'return program.main;\n})' },
  minifyWhitespace: true,
  lineLimit: 200,
  plugins: [lazyChildProcess],
});
await build({
  ...common,
  entryPoints: [join(home, 'src', 'launch', 'seqio.ts')],
  outdir: dist,
  format: 'cjs',
  banner: { js: '#!/usr/bin/env node' },
});
// Node starts CommonJS sooner than a module.
writeFileSync(join(dist, 'package.json'), '{ "type": "commonjs" }\n');
chmodSync(join(dist, 'seqio.js'), 0o755);
await saveBytecode();
