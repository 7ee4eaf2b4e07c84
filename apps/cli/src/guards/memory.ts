// Reading checks the heap between chunks. But one step of other work can fill it, and then V8 aborts the process.
// This file tells which jobs are at such a risk that they are worth a second process, which outlives the abort.
import { SeqError } from '@seq/core';
import { LIGHT_WORK } from '../workload.js';

const MEGABYTE = 2 ** 20;
/** A heap that the work on any file could fill. */
const SMALL_HEAP = 600 * MEGABYTE;
const HEAP_PER_INPUT_BYTE = 16;

const heapLimit = (): number => process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;

/** Whether a job with this workload might fill the heap. */
export function mayFillHeap(weight: number): boolean {
  const isHeapSet = /old.space|heap.size/.test(`${process.execArgv.join()} ${process.env.NODE_OPTIONS}`);
  return (isHeapSet || weight > LIGHT_WORK) && (heapLimit() < SMALL_HEAP || heapLimit() < weight * HEAP_PER_INPUT_BYTE);
}

/** The error for a full heap. */
export function outOfMemory(): SeqError {
  const more = 2 ** Math.ceil(Math.log2((1.5 * heapLimit()) / MEGABYTE));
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
