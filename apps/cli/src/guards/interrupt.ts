// Node runs a signal's handler only when the main thread is idle, and one record's work can take minutes.
// So a second thread stands by for Ctrl-C, and cleans up itself if the main one does not answer.
import type { MessagePort } from 'node:worker_threads';
import { announceTemporary, SIGNALS } from './supervisor.js';

/** Most jobs are over before the second thread would have started. */
const STAND_BY_AFTER_MILLISECONDS = 200;

/** The second thread. `breakOnSigint` is Node's only way to hear a signal on one. */
const SENTINEL = `
const { rmSync, writeSync } = require('node:fs');
const { receiveMessageOnPort, workerData: { port, isBusy } } = require('node:worker_threads');
globalThis.sleep = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
try {
  require('node:vm').runInThisContext('sleep()', { breakOnSigint: true });
} catch {
  port.postMessage('SIGINT');
  do sleep(50);
  while (Atomics.load(isBusy, 0));
  try {
    const paths = new Map();
    for (let next; (next = receiveMessageOnPort(port)); ) paths.set(...next.message);
    for (const path of paths.values()) rmSync(path, { force: true });
    writeSync(2, 'seqio: interrupted\\n');
  } finally {
    process.kill(process.pid, 'SIGINT');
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
    this.port = port1.on('message', () => this.stop('SIGINT'));
    this.port.unref();
    for (const entry of this.temporaries) this.port.postMessage(entry);
    const options = { eval: true, execArgv: [], env: {}, workerData: { port, isBusy: this.isBusy }, transferList: [port] };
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
    this.uninterrupted(this.cleanUp);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }
}
