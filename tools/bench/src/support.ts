import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createReadStream, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Contender } from './job.js';

export const ROOT: string = join(import.meta.dirname, '..', '..', '..');
/** Inputs are made once and kept here. */
export const CACHE: string = process.env.BENCH_CACHE ?? join(ROOT, '.cache', 'bench');
const PROGRAMS = join(import.meta.dirname, '..', 'programs');

/** The path of a file or folder in the cache. If it is missing, `make` writes it at the path that it is given. */
export async function cached(name: string, make: (path: string) => unknown): Promise<string> {
  const path = join(CACHE, name);
  if (existsSync(path)) return path;
  mkdirSync(CACHE, { recursive: true });
  const unfinished = join(CACHE, `unfinished-${name}`);
  rmSync(unfinished, { recursive: true, force: true });
  await make(unfinished);
  renameSync(unfinished, path);
  return path;
}

/** A file that a Debian package installs. */
export function debianFile(debianPackage: string, name: string): string {
  const listed = execFileSync('dpkg', ['-L', debianPackage], { encoding: 'utf8' }).split('\n');
  const path = listed.find((line) => line.endsWith(`/${name}`));
  if (!path) throw new Error(`${debianPackage} has no file ${name}`);
  return path;
}

/** A public file among the conformance data. */
export const dataFile = (name: string): string =>
  join(process.env.CONFORMANCE ?? join(ROOT, '..', 'shared', 'conformance'), 'data', name);

export const seqio = (...args: string[]): Contender => ({
  name: 'seqio',
  command: [process.execPath, join(ROOT, 'apps', 'cli', 'dist', 'seqio.js'), ...args],
});

/** A program in tools/bench/programs that uses the library, compiled first so that only Node's own start is timed. */
export function library(program: string, ...args: string[]): Contender {
  const outfile = join(CACHE, 'programs', program.replace(/\.ts$/, '.mjs'));
  const banner = { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" };
  buildSync({
    entryPoints: [join(PROGRAMS, program)],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    banner,
    tsconfig: join(ROOT, 'tsconfig.json'),
  });
  return { name: 'the library', command: [process.execPath, outfile, ...args] };
}

/** A script in tools/bench/programs, run by the Python that has Debian's Biopython. */
export function biopython(program: string, ...args: string[]): Contender {
  return { name: 'Biopython', command: [process.env.PEER_PYTHON ?? '/usr/bin/python3', join(PROGRAMS, program), ...args] };
}

async function digest(path: string): Promise<string> {
  const hash = createHash('sha1');
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

/** Throws unless the two files are the same, byte for byte, and not empty. */
export async function sameBytes(ours: string, peer: string): Promise<void> {
  if ((await digest(ours)) !== (await digest(peer))) throw new Error(`the outputs differ: ${ours} and ${peer}`);
  if ((await digest(ours)) === createHash('sha1').digest('hex')) throw new Error('both outputs are empty');
}

export const textOf = (path: string): string => readFileSync(path, 'utf8');
