// The command has no dependencies once built: it installs from a tarball alone, and Node starts it sooner than a tree of modules.
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { BUNDLE_FILE, loadBundle, saveCache } from '../src/launch/bundle.js';
import { noticesFor } from './notices.js';

const home = join(import.meta.dirname, '..');
const root = join(home, '..', '..');
const dist = join(home, 'dist');
const common: BuildOptions = {
  tsconfig: join(root, 'tsconfig.json'),
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  absWorkingDir: root,
};

/** Libraries that take milliseconds to load, with the functions and classes used of each. Most runs need none of them. */
const LAZY_LIBRARIES: Record<string, string[]> = {
  'node:child_process': ['spawn'],
  'fflate/browser': ['unzlibSync', 'zlibSync'],
  'cli-progress': ['SingleBar'],
  saxes: ['SaxesParser'],
};

const lazyLibraries: Plugin = {
  name: 'lazy-libraries',
  setup({ onResolve, onLoad }) {
    onResolve(
      { filter: new RegExp(`^(${Object.keys(LAZY_LIBRARIES).join('|')})$`), namespace: 'file' },
      ({ path, resolveDir }) => ({ path, namespace: 'lazy', pluginData: resolveDir }),
    );
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path, pluginData }) => {
      const forward = (name: string): string =>
        `export function ${name}(...args) { const real = require('${path}').${name}; return new.target ? new real(...args) : real(...args); }`;
      return { contents: LAZY_LIBRARIES[path]!.map(forward).join('\n'), resolveDir: pluginData as string };
    });
  },
};

/** Large libraries that few runs need, each built into a file of its own, since the bundle is read at every start. */
const SIDE_LIBRARIES: Record<string, string> = {
  'unbzip2-stream/lib/bzip2.js': 'bzip2',
  'xz-decompress': 'xz',
  'zstddec/stream': 'zstd',
};

const sideLibraries: Plugin = {
  name: 'side-libraries',
  setup({ onResolve }) {
    onResolve({ filter: new RegExp(`^(${Object.keys(SIDE_LIBRARIES).join('|')})$`) }, ({ path }) => ({
      path: `./${SIDE_LIBRARIES[path]}.js`,
      external: true,
    }));
  },
};

/** V8 compiles a function when it is first called, so the usual jobs are run before the bytecode is saved. Every start pays for all of it. */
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
  ];
  process.chdir(scratch);
  for (const args of jobs) await main([...(args as string[]), '--quiet', '--no-project-plugins'], (url) => import(url));
  process.chdir(home);
  process.exitCode = 0;
  rmSync(scratch, { recursive: true });
  saveCache(dist, script);
}

rmSync(dist, { recursive: true, force: true });
const { metafile } = await build({
  ...common,
  metafile: true,
  entryPoints: [join(home, 'src', 'main.ts')],
  outfile: join(dist, BUNDLE_FILE),
  format: 'iife',
  globalName: 'program',
  supported: { 'dynamic-import': false },
  define: { 'import.meta.filename': '__filename' },
  banner: { js: "(function (require, __filename) {\n'use strict';" },
  footer: { js: 'return program.main;\n})' },
  // The source is read at every start. The map turns a fault's stack trace back into names.
  minify: true,
  sourcemap: 'external',
  sourcesContent: false,
  lineLimit: 200,
  plugins: [lazyLibraries, sideLibraries],
});
const { resolve } = createRequire(join(root, 'packages', 'compression', 'package.json'));
const side = await build({
  ...common,
  metafile: true,
  entryPoints: Object.entries(SIDE_LIBRARIES).map(([name, out]) => ({ in: resolve(name), out })),
  outdir: dist,
  format: 'cjs',
  minify: true,
});
await build({
  ...common,
  entryPoints: [join(home, 'src', 'launch', 'seqio.ts')],
  outdir: dist,
  format: 'cjs',
  banner: { js: '#!/usr/bin/env node' },
});
// The launcher reads one byte for each character, which is quicker than UTF-8. esbuild escapes all but regular expressions.
const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync(join(dist, BUNDLE_FILE), readFileSync(join(dist, BUNDLE_FILE), 'utf8').replace(/[^\0-\x7f]/g, escape));
writeFileSync(
  join(dist, 'THIRD-PARTY-NOTICES.txt'),
  noticesFor(Object.keys({ ...metafile.inputs, ...side.metafile.inputs }).map((file) => join(root, file))),
);
// Node starts CommonJS sooner than a module.
writeFileSync(join(dist, 'package.json'), '{ "type": "commonjs" }\n');
chmodSync(join(dist, 'seqio.js'), 0o755);
await saveBytecode();
