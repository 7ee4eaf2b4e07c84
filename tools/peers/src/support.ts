import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Named comparisons with a peer. Each throws if we fall short. */
export type Checks = Record<string, () => void | Promise<void>>;

export const ROOT: string = join(import.meta.dirname, '..', '..', '..');
export const CLI: string = join(ROOT, 'apps', 'cli', 'dist', 'seqio.js');
/** Debian's own interpreter, which is the one that sees python3-biopython. */
export const PYTHON: string = process.env.PEER_PYTHON ?? '/usr/bin/python3';

const scratch = mkdtempSync(join(tmpdir(), 'seq-peers-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A path in a folder that is removed at the end, with `content` written to it if given. */
export function scratchFile(name: string, content?: string | Uint8Array): string {
  const path = join(scratch, name);
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

/** Thrown by a check that needs the conformance cases, when they are not there. */
export class NoConformanceCases extends Error {}

/** A public file among the conformance data. */
export function dataFile(name: string): string {
  const folder = process.env.CONFORMANCE ?? join(ROOT, '..', 'shared', 'conformance');
  if (!existsSync(folder))
    throw new NoConformanceCases(`${folder} is missing; set CONFORMANCE to the folder of the conformance cases`);
  const path = join(folder, 'data', name);
  if (!existsSync(path)) throw new Error(`${path} is missing`);
  return path;
}

/** A helper script in tools/peers/scripts. */
export const script = (name: string): string => join(import.meta.dirname, '..', 'scripts', name);

/** Runs a program and returns its output. Throws if it is missing or fails. */
export function run(command: string, args: readonly string[], input?: string | Uint8Array): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    input,
    cwd: scratch,
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: 300_000,
  });
  if (error || status !== 0)
    throw new Error(`${[command, ...args].join(' ')}: ${error?.message ?? `exit ${status}`}\n${stderr?.slice(-2000) ?? ''}`);
  return stdout;
}

export const seqio = (...args: string[]): string => run(process.execPath, [CLI, ...args]);
