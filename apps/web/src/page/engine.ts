import type { Problem, Progress, Reply, Request } from '../protocol.js';
import workerUrl from '../worker/main.ts?worker&url';
import type { Methods } from '../worker/methods.js';
import { button, byId, fill, h, span } from './dom.js';

/** Work that is over sooner than this shows no progress bar. */
const QUIET_MILLISECONDS = 150;

/** A problem that a worker reported. */
export class Failure extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

const failure = (code: string, message: string): Failure => new Failure({ code, message, reason: message });

let starter: string | undefined;

/** A worker started from a Blob is bound by the page's policy. One started from its address would have no policy at all. */
function startWorker(): Worker {
  const script = `import ${JSON.stringify(new URL(workerUrl, document.baseURI).href)};`;
  starter ??= URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  return new Worker(starter, { type: 'module' });
}

/** A worker, with its progress bar. Cancelling ends the worker, which stops even work that never yields. */
export class Engine {
  private worker?: Worker;
  private readonly waiting: Map<number, { resolve(result: never): void; reject(error: Failure): void }> = new Map();
  private nextId: number = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly label: HTMLElement = span('label', '');
  private readonly meter: HTMLProgressElement = h('progress', { ariaLabel: 'Progress' });
  private readonly bar: HTMLElement = h('div', { className: 'activity', hidden: true }, [
    this.label,
    this.meter,
    button('Cancel', () => this.cancel()),
  ]);

  constructor() {
    byId('activity').append(this.bar);
    addEventListener('keydown', ({ key, target }) => {
      if (key === 'Escape' && !this.bar.hidden && !(target as Element).closest('dialog')) this.cancel();
    });
  }

  call<Name extends keyof Methods>(method: Name, ...args: Parameters<Methods[Name]>): ReturnType<Methods[Name]> {
    this.worker ??= this.start();
    if (this.waiting.size === 0) {
      this.show({ label: 'Working' });
      this.timer = setTimeout(() => (this.bar.hidden = false), QUIET_MILLISECONDS);
    }
    const id = this.nextId++;
    this.worker.postMessage({ id, method, args } satisfies Request);
    return new Promise((resolve, reject) => this.waiting.set(id, { resolve, reject })) as ReturnType<Methods[Name]>;
  }

  /** Stops all work and frees what the worker holds. The next call starts a new one. */
  cancel(reason: Failure = failure('aborted', 'Cancelled.')): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
    this.rest();
  }

  private start(): Worker {
    const worker = startWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.onerror = ({ message }) =>
      this.cancel(failure('browser', message || 'The page’s code could not be loaded. Reload the page.'));
    return worker;
  }

  private receive(reply: Reply): void {
    if ('progress' in reply) return this.show(reply.progress);
    const call = this.waiting.get(reply.id)!;
    this.waiting.delete(reply.id);
    if (this.waiting.size === 0) this.rest();
    if ('problem' in reply) call.reject(new Failure(reply.problem));
    else call.resolve(reply.result as never);
  }

  private show({ label, fraction }: Progress): void {
    fill(this.label, [`${label}…`]);
    if (fraction === undefined || !Number.isFinite(fraction)) this.meter.removeAttribute('value');
    else this.meter.value = fraction;
  }

  private rest(): void {
    clearTimeout(this.timer);
    this.bar.hidden = true;
  }
}

/** Serves what is on show. */
export const viewer: Engine = new Engine();
/** Converts, so that the file can be browsed meanwhile. */
export const converter: Engine = new Engine();
