// Runs the command again as a child process, and turns V8's abort on a full heap into an error.
import { rmSync, writeSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { SeqError } from '@seq/core';
import { isTerminal, treatErrorsAsTerminal } from '../tty.js';
import { outOfMemory } from './memory.js';

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** Tells the child that it is one, and whether its messages end up on a terminal. */
const VARIABLE = 'SEQIO_SUPERVISED';
/** On this descriptor the child lists its temporary files. */
const LIST_DESCRIPTOR = 3;
/** How V8's last words begin. */
const CRASH_REPORT = /\n*(<--- Last few GCs|FATAL ERROR: |#\n# Fatal)/;

let isChild: boolean | undefined;

/** Whether this process is the child. */
export function isSupervised(): boolean {
  isChild ??= VARIABLE in process.env;
  if (process.env[VARIABLE] === 'terminal') treatErrorsAsTerminal();
  // A plugin may start the command again.
  Reflect.deleteProperty(process.env, VARIABLE);
  return isChild;
}

/** Tells the supervisor, if there is one, of a temporary file. */
export function announceTemporary(slot: string, path: string): void {
  if (isChild) writeSync(LIST_DESCRIPTOR, `${JSON.stringify([slot, path])}\n`);
}

function temporariesFrom(list: Readable): Map<string, string> {
  const paths = new Map<string, string>();
  let rest = '';
  list.setEncoding('utf8').on('data', (text: string) => {
    const lines = (rest + text).split('\n');
    rest = lines.pop()!;
    for (const line of lines) paths.set(...(JSON.parse(line) as [string, string]));
  });
  return paths;
}

/** Passes the child's messages on, and holds back a report of a crash. */
function crashReportFrom(messages: Readable): { text: string } {
  const report = { text: '' };
  process.stderr.on('error', () => {});
  messages.setEncoding('utf8').on('data', (text: string) => {
    const start = report.text ? 0 : (CRASH_REPORT.exec(text)?.index ?? text.length);
    process.stderr.write(text.slice(0, start));
    report.text += text.slice(start);
  });
  return report;
}

/** Runs Node with these arguments, and ends this process as that one ends. It returns only if that could not be started. */
export async function supervise(args: readonly string[]): Promise<void> {
  const child = process.getBuiltinModule('node:child_process').spawn(process.execPath, [...process.execArgv, ...args], {
    stdio: ['inherit', 'inherit', 'pipe', 'pipe'],
    env: { ...process.env, [VARIABLE]: isTerminal(2) ? 'terminal' : 'script' },
  });
  child.on('error', () => {});
  if (child.pid === undefined) return;
  const crash = crashReportFrom(child.stderr!);
  const temporaries = temporariesFrom(child.stdio[LIST_DESCRIPTOR] as Readable);
  let received: NodeJS.Signals | undefined;
  for (const name of SIGNALS) process.on(name, () => child.kill((received = name)));
  await new Promise((resolve) => child.on('close', resolve));
  for (const path of temporaries.values()) rmSync(path, { force: true });
  if (/out of memory|invalid (size|table size|array length)/i.test(crash.text) && !received) throw outOfMemory();
  if (child.signalCode === 'SIGKILL' && !received) {
    const reason = 'the system killed the job, most likely for lack of memory; free some, or cut the input into smaller files';
    throw new SeqError('limit-exceeded', reason);
  }
  process.stderr.write(crash.text);
  for (const name of SIGNALS) process.removeAllListeners(name);
  if (child.signalCode) process.kill(process.pid, received ?? child.signalCode);
  process.exit(child.exitCode ?? 2);
}
