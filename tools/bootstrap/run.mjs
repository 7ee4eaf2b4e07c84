// The root package's scripts. Each installs and builds what it needs first.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packTarballs } from './tarballs.mjs';
import { build, install, installPnpm, root, run } from './workspace.mjs';

const [task = '', ...args] = process.argv.slice(2);

const BANNER_WARNING =
  'npm has put its own lines at the top of the output. To keep them out of a file or pipe, use "npm start --silent".';

/** @type {() => boolean} */
const isNpmAnnouncing = () =>
  /^npm\//.test(process.env.npm_config_user_agent ?? '') && process.env.npm_config_loglevel !== 'silent';

/** @type {Record<string, () => void | Promise<void>>} */
const tasks = {
  async start() {
    build('@seq/cli');
    if (!process.stdout.isTTY && isNpmAnnouncing()) console.error(BANNER_WARNING);
    // npm moves to the project's root; the user's paths are relative to where they typed the command.
    process.chdir(process.env.INIT_CWD ?? '.');
    const cli = join(root, 'apps', 'cli', 'dist', 'seqio.js');
    process.argv.splice(1, 2, cli);
    await import(pathToFileURL(cli).href);
  },
  build() {
    build(...args);
  },
  web() {
    build('@seq/web');
    run(['vite', 'preview', 'apps/web', ...args]);
  },
  test() {
    build();
    run(['vitest', 'run', ...args]);
  },
  coverage() {
    build();
    run(['vitest', 'run', '--coverage', ...args]);
  },
  'version-packages'() {
    install();
    run(['changeset', 'version']);
  },
  lint() {
    install();
    run(['turbo', 'run', 'kernels'], { quiet: true });
    run(['eslint', '--max-warnings=0', '.']);
    run(['prettier', '--log-level=warn', '--check', '.']);
    run(['tsc']);
  },
  bench() {
    build();
    run(['tsx', 'tools/bench/src/main.ts', ...args]);
  },
  api() {
    build();
    run(['tsx', 'tools/release/src/write-api.ts']);
  },
  docs() {
    install();
    run(['turbo', 'run', 'kernels'], { quiet: true });
    run(['tsx', 'tools/release/src/write-reference.ts']);
  },
  tarballs() {
    console.log(packTarballs(args));
  },
  // npm runs this to install the command from git. pnpm runs it too, on every install, when there is nothing to do.
  prepare() {
    if (!process.env.npm_config_user_agent?.startsWith('pnpm') && !process.env.SEQ_BOOTSTRAP) build('@seq/cli');
  },
  pnpm() {
    installPnpm();
    run(['pnpm', ...args]);
  },
};

const chosen = tasks[task];
if (!chosen) throw new Error(`Unknown task "${task}". Choose from: ${Object.keys(tasks).join(', ')}.`);
await chosen();
