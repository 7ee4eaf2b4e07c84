// The command has no dependencies once built: it installs from a tarball alone, and Node starts it sooner than a tree of modules.
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { loadBundle, saveCache } from '../src/launch/bundle.js';
import { noticesFor } from './notices.js';

const home = join(import.meta.dirname, '..');
const root = join(home, '..', '..');
const dist = join(home, 'dist');
const load = createRequire(import.meta.url);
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
  '@noble/hashes/sha2.js': 'sha2',
  'cli-progress': 'progress',
  'fflate/browser': 'fflate',
  'import-meta-resolve': 'resolve',
  saxes: 'saxes',
  'unbzip2-stream/lib/bzip2.js': 'bzip2',
  'xz-decompress': 'xz',
  'zstddec/stream': 'zstd',
};

/** Where each of them was found. */
const sideEntries = new Map<string, string>();

const sideLibraries: Plugin = {
  name: 'side-libraries',
  setup({ onResolve }) {
    onResolve({ filter: new RegExp(`^(${Object.keys(SIDE_LIBRARIES).join('|')})$`) }, ({ path, resolveDir }) => {
      sideEntries.set(SIDE_LIBRARIES[path]!, createRequire(join(resolveDir, 'index.js')).resolve(path));
      return { path: `./${SIDE_LIBRARIES[path]}.js`, external: true };
    });
  },
};

const [plasmid, edited, reads] = ['plasmid.gb', 'plasmid-v2.gb', 'reads.fq'].map((name) => join(root, 'examples', name)) as [
  string,
  string,
  string,
];

interface Bundle {
  /** The module of `src/commands` that has its commands, and their name there. */
  readonly commands: readonly [module: string, name: string];
  /** V8 compiles a function when it is first called, so these jobs are run before the bytecode is saved. Every start pays for all of it. */
  readonly usualJobs: readonly (readonly string[])[];
}

const BUNDLES: Record<string, Bundle> = {
  'everyday.js': {
    commands: ['everyday.js', 'EVERYDAY_GROUPS'],
    usualJobs: [
      ['convert', plasmid, '-o', 'a.embl'],
      ['convert', 'a.embl', '-o', 'a.gb'],
      ['convert', plasmid, '-o', 'a.fasta'],
      ['convert', reads, '-o', 'b.fasta'],
      ['revcom', 'a.fasta', '-o', 'c.fasta'],
      ['stats', '-a', reads, '-o', 'stats'],
    ],
  },
  'main.js': { commands: ['index.js', 'COMMAND_GROUPS'], usualJobs: [['diff', plasmid, edited, '-o', 'diff']] },
};

async function saveBytecode(file: string, { usualJobs }: Bundle): Promise<void> {
  const { program, script } = loadBundle(file, load);
  const scratch = mkdtempSync(join(tmpdir(), 'seqio-build-'));
  process.chdir(scratch);
  for (const args of usualJobs) await program.main([...args, '--quiet', '--no-project-plugins'], (url) => import(url));
  process.chdir(home);
  process.exitCode = 0;
  rmSync(scratch, { recursive: true });
  saveCache(file, script);
}

/** Builds one bundle, and gives the files that went into it. */
async function buildBundle(outfile: string, { commands: [module, name] }: Bundle): Promise<string[]> {
  const contents = `import { main as run } from './main.js'; import { ${name} } from './commands/${module}';
    export const main = (...args) => run(${name}, ...args); export { ${name} as groups };`;
  const { metafile } = await build({
    ...common,
    metafile: true,
    stdin: { contents, resolveDir: join(home, 'src') },
    outfile,
    format: 'iife',
    globalName: 'program',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.filename': '__filename' },
    banner: { js: "(function (require, __filename) {\n'use strict';" },
    footer: { js: 'return program;\n})' },
    // The source is read at every start. The map turns a fault's stack trace back into names.
    minify: true,
    sourcemap: 'external',
    sourcesContent: false,
    lineLimit: 200,
    plugins: [lazyLibraries, sideLibraries],
  });
  // The launcher reads one byte for each character, which is quicker than UTF-8. esbuild escapes all but regular expressions.
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(outfile, readFileSync(outfile, 'utf8').replace(/[^\0-\x7f]/g, escape));
  return Object.keys(metafile.inputs);
}

rmSync(dist, { recursive: true, force: true });
const inputs: string[] = [];
for (const [name, bundle] of Object.entries(BUNDLES)) inputs.push(...(await buildBundle(join(dist, name), bundle)));
const side = await build({
  ...common,
  metafile: true,
  entryPoints: Object.fromEntries(sideEntries),
  outdir: dist,
  format: 'cjs',
  minify: true,
});
const { groups } = loadBundle(join(dist, 'everyday.js'), load).program;
await build({
  ...common,
  entryPoints: [join(home, 'src', 'launch', 'seqio.ts')],
  outdir: dist,
  format: 'cjs',
  banner: { js: '#!/usr/bin/env node' },
  define: { EVERYDAY_COMMANDS: JSON.stringify(Object.values(groups).flatMap(Object.keys)) },
});
writeFileSync(
  join(dist, 'THIRD-PARTY-NOTICES.txt'),
  noticesFor([...inputs, ...Object.keys(side.metafile.inputs)].map((file) => join(root, file))),
);
// Node starts CommonJS sooner than a module.
writeFileSync(join(dist, 'package.json'), '{ "type": "commonjs" }\n');
chmodSync(join(dist, 'seqio.js'), 0o755);
for (const [name, bundle] of Object.entries(BUNDLES)) await saveBytecode(join(dist, name), bundle);
