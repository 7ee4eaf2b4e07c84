// Node runs a signal's handler only when the main thread is idle, and one record's work can take minutes.
// So a second thread stands by for Ctrl-C and its kin, and cleans up itself if the main one does not answer.
import type { MessagePort } from 'node:worker_threads';
import { announceTemporary, SIGNALS } from './supervisor.js';

/** Most jobs are over before the second thread would have started. */
const STAND_BY_AFTER_MILLISECONDS = 200;
const MAX_KILL_TRIES = 50;
const KILL_PAUSE_MILLISECONDS = 10;

/**
 * The second thread. `breakOnSigint` is Node's only public way to hear a signal on one, so the others need its old binding.
 * Only SIGINT can be taken from the main thread's handler, so that is what ends the process.
 */
const SENTINEL = `
const { rmSync, writeSync } = require('node:fs');
const { receiveMessageOnPort, workerData: { port, isBusy, signals } } = require('node:worker_threads');
const untilSigint = (code) => require('node:vm').runInThisContext(code, { breakOnSigint: true });
globalThis.sleep = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
const watchers = [];
function stop(signal) {
  for (const watcher of watchers) watcher.stop();
  port.postMessage(signal);
  do sleep(signal === 'SIGINT' ? 50 : 500);
  while (Atomics.load(isBusy, 0));
  try {
    const paths = new Map();
    for (let next; (next = receiveMessageOnPort(port)); ) paths.set(...next.message);
    for (const path of paths.values()) rmSync(path, { force: true });
    writeSync(2, 'seqio: interrupted\\n');
    untilSigint('');
  } finally {
    process.kill(process.pid, 'SIGINT');
  }
}
try {
  process.noDeprecation = true;
  const { Signal } = process.binding('signal_wrap');
  for (const name of signals) {
    watchers.push(Object.assign(new Signal(), { onsignal: () => stop(name) }));
    watchers.at(-1).start(require('node:os').constants.signals[name]);
  }
} catch {
  try {
    untilSigint('sleep()');
  } catch {
    stop('SIGINT');
  }
}`;

/** Makes a signal remove unfinished files before it ends the process. Until there is one, signals need no handler. */
export class InterruptGuard {
  private isListening: boolean = false;
  private isLongJob: boolean = false;
  private port?: MessagePort;
  private readonly temporaries: Map<string, string> = new Map();
  private readonly isBusy: Int32Array = new Int32Array(new SharedArrayBuffer(4));

  constructor(private readonly cleanUp: () => void) {}

  /** Notes a temporary file. One in the same `slot` as an earlier one says that the earlier is gone. */
  add(path: string, slot: string = path): void {
    this.listen();
    announceTemporary(slot, path);
    if (this.port) this.port.postMessage([slot, path]);
    else this.temporaries.set(slot, path);
    if (this.isLongJob) this.expectLongWork();
  }

  expectLongWork(): void {
    this.isLongJob = true;
    if (this.port || this.temporaries.size === 0) return;
    const { MessageChannel, Worker } = process.getBuiltinModule('node:worker_threads');
    const { port1, port2: port } = new MessageChannel();
    this.port = port1.on('message', (signal: NodeJS.Signals) => this.stop(signal));
    this.port.unref();
    for (const entry of this.temporaries) this.port.postMessage(entry);
    const workerData = { port, isBusy: this.isBusy, signals: SIGNALS };
    const options = { eval: true, execArgv: [], env: {}, workerData, transferList: [port] };
    // Without the thread, Ctrl-C is only slower.
    new Worker(SENTINEL, options).on('error', () => {}).unref();
  }

  /** Runs a step that must not be cut in two. */
  uninterrupted(step: () => void): void {
    this.listen();
    Atomics.store(this.isBusy, 0, 1);
    try {
      step();
    } finally {
      Atomics.store(this.isBusy, 0, 0);
    }
  }

  private listen(): void {
    if (this.isListening) return;
    this.isListening = true;
    for (const name of SIGNALS) process.on(name, () => this.stop(name));
    setTimeout(() => this.expectLongWork(), STAND_BY_AFTER_MILLISECONDS).unref();
  }

  private stop(signal: NodeJS.Signals): void {
    this.uninterrupted(() => {
      this.cleanUp();
      process.removeAllListeners(signal);
      // The second thread may still be catching it. The first process of a container cannot signal itself at all.
      for (let tries = 0; tries < MAX_KILL_TRIES; tries++) {
        process.kill(process.pid, signal);
        Atomics.wait(this.isBusy, 0, 1, KILL_PAUSE_MILLISECONDS);
      }
      process.exit(128 + process.getBuiltinModule('node:os').constants.signals[signal]);
    });
  }
}
