import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Contender } from './job.js';
import { CACHE } from './support.js';

export interface Measure {
  /** Seconds from start to exit. */
  readonly wall: number;
  /** Seconds of processor time, on all threads. */
  readonly processor: number;
  /** The peak resident size, in MB. */
  readonly memory: number;
}

// Node parses the certificates that the first names before it runs any program, which can triple the time that it takes to start.
const SITE_SETTINGS = ['NODE_EXTRA_CA_CERTS', 'NODE_OPTIONS'];
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !SITE_SETTINGS.includes(name)));

/** Runs a contender once under GNU time, with its standard output going to `output`. */
export function measure({ command, statuses = [0] }: Contender, output: string = '/dev/null'): Measure {
  const report = join(CACHE, `time-${process.pid}.txt`);
  const descriptor = openSync(output, 'w');
  // A small shell keeps the clock, since starting a child from this large process adds some 15 ms.
  const timed =
    'start=$EPOCHREALTIME; /usr/bin/time -o "$0" -f "%U %S %M" "$@"; status=$?; echo "$start $EPOCHREALTIME" >>"$0"; exit $status';
  const { status, stderr, error } = spawnSync('bash', ['-c', timed, report, ...command], {
    env,
    stdio: ['ignore', descriptor, 'pipe'],
    maxBuffer: Infinity,
  });
  closeSync(descriptor);
  if (error || !statuses.includes(status ?? -1))
    throw new Error(`${command.join(' ')} failed: ${error?.message ?? String(stderr).slice(-500)}`);
  const [user, system, kibibytes, start, end] = readFileSync(report, 'utf8')
    .replaceAll(',', '.')
    .trim()
    .split(/\s/)
    .slice(-5)
    .map(Number);
  rmSync(report);
  return { wall: end! - start!, processor: user! + system!, memory: (kibibytes! * 1024) / 1e6 };
}

/** The median times of several runs, and the highest memory. */
export function typical(runs: readonly Measure[]): Measure {
  const median = (key: keyof Measure): number => runs.map((run) => run[key]).sort((a, b) => a - b)[runs.length >> 1]!;
  return { wall: median('wall'), processor: median('processor'), memory: Math.max(...runs.map(({ memory }) => memory)) };
}
