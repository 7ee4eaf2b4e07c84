import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT, scratchFile } from '../../peers/src/support.js';
import { publishedPackages } from './packages.js';

/** A tool that the workspace has installed. */
export const tool = (name: string): string =>
  ['.tools', 'tools/release', '.'].map((home) => join(ROOT, home, 'node_modules', '.bin', name)).find(existsSync) ?? name;

/** Runs a program in a folder, with that folder's own commands on the PATH, and returns its output. */
export function runIn(cwd: string, command: string, args: readonly string[], { status: wanted = 0, input = '' } = {}): string {
  const outer = Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_(local_prefix|loglevel)|INIT_CWD|FORCE_COLOR)$/i.test(name),
  );
  const env = {
    ...Object.fromEntries(outer),
    PATH: join(cwd, 'node_modules', '.bin') + delimiter + process.env.PATH,
    NO_COLOR: '1',
    DO_NOT_TRACK: '1',
    DENO_NO_UPDATE_CHECK: '1',
  };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: 400_000,
  });
  if (error || status !== wanted)
    throw new Error(
      `${[command, ...args].join(' ')}: ${error?.message ?? `exit ${status}`}\n${`${stdout}${stderr}`.slice(-2500)}`,
    );
  return stdout;
}

/** The tarball of one of our packages, packed on first use. */
export function tarball(name: string): string {
  const path = scratchFile(`${name.replace('@seq/', 'seq-')}.tgz`);
  if (!existsSync(path))
    runIn(publishedPackages().find((manifest) => manifest.name === name)!.folder, tool('pnpm'), ['pack', '--out', path]);
  return path;
}

export const npmInstall = (folder: string, ...what: string[]): string =>
  runIn(folder, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...what]);

/** A new project outside the checkout, with these packages installed: ours from their tarballs. */
export function newProject(name: string, packages: readonly string[]): string {
  const folder = scratchFile(name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  if (packages.length > 0) npmInstall(folder, ...packages.map((spec) => (spec.startsWith('@seq/') ? tarball(spec) : spec)));
  return folder;
}

let everything: string | undefined;

/** One shared project that has all our packages. */
export const fullProject = (): string =>
  (everything ??= newProject(
    'everything',
    publishedPackages().map(({ name }) => name),
  ));

/** Writes a file in a project and returns its path. */
export function put(folder: string, name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Throws unless these files pass strict TypeScript. */
export function compile(folder: string, files: readonly string[]): void {
  const types = ['--typeRoots', join(ROOT, 'node_modules', '@types'), '--types', 'node'];
  const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'esnext', '--skipLibCheck', ...types];
  runIn(folder, tool('tsc'), [...flags, ...files]);
}
