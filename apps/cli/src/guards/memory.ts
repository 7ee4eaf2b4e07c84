// When its heap is full, V8 aborts the process, unless a debugger is attached: then it makes room and pauses.
// A debugger slows WebAssembly down, so one is attached only to a job whose memory could run out.
import { SeqError } from '@seq/core';

/** The share of the heap from which one more step of the work could fill it. */
const WATCHED_SHARE = 1 / 16;
/** A heap that one step could fill from the start. */
const SMALL_HEAP = 600_000_000;
const OBJECT_BYTES_PER_BYTE = 8;
const CHECK_MILLISECONDS = 100;

let heapLimit = 0;

/** The error for a full heap. */
export function outOfMemory(): SeqError {
  const more = 2 ** Math.ceil(Math.log2((1.5 * heapLimit) / 2 ** 20));
  const remedy = `allow more with NODE_OPTIONS=--max-old-space-size=${more}, or cut the input into smaller files`;
  return new SeqError('limit-exceeded', `out of memory; ${remedy}`);
}

const TOO_LARGE = /^(Invalid string length|Cannot create a string longer|Array buffer allocation failed|(Map|Set) maximum size)/;

/** The coded form of V8's refusal to make one very large value. Any other error is returned as it is. */
export function asLimit(cause: unknown): unknown {
  if (cause instanceof SeqError || !(cause instanceof Error) || !TOO_LARGE.test(cause.message)) return cause;
  const reason = `out of memory (${cause.message}); work on fewer or shorter records at a time`;
  return new SeqError('limit-exceeded', reason, { cause });
}

/** Calls `onFull`, which must end the process, where V8 would abort it. */
export class MemoryGuard {
  private isAttached: boolean = false;

  constructor(private readonly onFull: () => never) {}

  start(): void {
    if (/old.space|heap.size/.test(`${process.execArgv.join()} ${process.env.NODE_OPTIONS}`)) this.check();
    setInterval(() => this.check(), CHECK_MILLISECONDS).unref();
  }

  /** `heldBytes` is input that is kept outside the heap, and may all turn into objects at once. */
  check(heldBytes: number = 0): void {
    if (this.isAttached || !process.features.inspector) return;
    const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule('node:v8').getHeapStatistics();
    heapLimit = limit;
    if (limit < SMALL_HEAP || used + heldBytes * OBJECT_BYTES_PER_BYTE > limit * WATCHED_SHARE) this.attach();
  }

  private attach(): void {
    this.isAttached = true;
    // This session is within the process; it opens no port.
    const session = new (process.getBuiltinModule('node:inspector').Session)();
    session.connect();
    session.on('Debugger.paused', ({ params }) => (params.reason === 'OOM' ? this.onFull() : undefined));
    session.post('Debugger.enable');
  }
}
