// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
const tools = join(root, '.tools');

/** @type {NodeJS.ProcessEnv} */
const env = {
  // The calling npm's settings (its prefix, its silence) are not meant for pnpm.
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(global|(local_)?prefix|loglevel)$/i.test(name)),
  ),
  PATH: [join(tools, 'node_modules', '.bin'), join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
  npm_config_loglevel: 'warn',
  npm_config_update_notifier: 'false',
  SEQ_BOOTSTRAP: '1',
  TURBO_TELEMETRY_DISABLED: '1',
};

/**
 * Runs one of the workspace's tools, and ends this process if it fails.
 * @param {string[]} commandLine
 * @param {{ quiet?: boolean }} [options] `quiet` shows the tool's output only on failure, and on standard error.
 * @returns {void}
 */
export function run([command = '', ...args], { quiet = false } = {}) {
  const result = spawnSync(command, args, {
    cwd: root,
    env,
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    maxBuffer: Infinity,
    // Windows starts the tools' .cmd shims only through a shell.
    shell: process.platform === 'win32',
  });
  if (result.status === 0) return;
  if (quiet) process.stderr.write(`${result.stdout ?? ''}${result.stderr ?? ''}`);
  process.stderr.write(`${[command, ...args].join(' ')} failed${result.error ? `: ${result.error.message}` : ''}\n`);
  process.exit(result.status ?? 2);
}

/** @type {(path: string) => string} */
const contentOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

/**
 * Installs the pnpm that package.json pins, inside the checkout.
 * @returns {void}
 */
export function installPnpm() {
  const wanted = JSON.parse(contentOf(join(root, 'package.json'))).packageManager;
  const { version } = JSON.parse(contentOf(join(tools, 'node_modules', 'pnpm', 'package.json')) || '{}');
  if (wanted === `pnpm@${version}`) return;
  process.stderr.write(`Installing ${wanted}…\n`);
  run(['npm', 'install', '--prefix', '.tools', '--no-audit', '--no-fund', '--no-package-lock', wanted], { quiet: true });
}

/**
 * Installs the dependencies, unless they already match the lockfile.
 * @returns {void}
 */
export function install() {
  installPnpm();
  const stamp = join(root, 'node_modules', '.installed');
  const digest = createHash('sha256')
    .update(contentOf(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  if (contentOf(stamp) === digest) return;
  process.stderr.write('Installing dependencies…\n');
  run(['pnpm', 'install', '--frozen-lockfile', '--prod=false', '--config.confirm-modules-purge=false'], { quiet: true });
  writeFileSync(stamp, digest);
}

/**
 * Builds these packages, or all of them.
 * @param {...string} names
 * @returns {void}
 */
export function build(...names) {
  install();
  if (names.length !== 1) process.stderr.write('Building…\n');
  const filters = names.map((name) => `--filter=${name}`);
  run(['turbo', 'run', 'build', '--output-logs=errors-only', '--concurrency=100%', ...filters], { quiet: true });
}
