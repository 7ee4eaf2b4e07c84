import { SeqError } from '../error.js';

const MEGABYTE = 1_048_576;
/** From this share of the heap on, V8 may give up at any time. */
const FULL_SHARE = 0.8;
/** Small files are read before the check could be loaded. */
const UNCHECKED_SIZE = 262_144;
/** Any heap that Node chooses by itself holds more than this. */
const SMALL_PROCESS = 150 * MEGABYTE;

let unchecked = UNCHECKED_SIZE;
let limit: number | undefined;

const v8 = (): typeof import('node:v8') => process.getBuiltinModule('node:v8');

const flags = (): string => `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;

/** Asking V8 about its heap would slow a streaming job, which stays far too small to fill it. */
const isSmall = (): boolean => 1024 * process.resourceUsage().maxRSS < SMALL_PROCESS && !/old.space|heap.size/.test(flags());

/** The room for objects that last. V8 reports it only together with the room for new ones. */
function findLimit(): number {
  const megabytes = [...flags().matchAll(/max.old.space.size=(\d+)/g)].at(-1)?.[1];
  return Number(megabytes) * MEGABYTE || 0.95 * v8().getHeapStatistics().heap_size_limit;
}

const isFull = (share: number): boolean => v8().getHeapStatistics().used_heap_size > share * (limit ??= findLimit());

function collectGarbage(): void {
  const { gc } = globalThis;
  if (gc) return gc();
  v8().setFlagsFromString('--expose-gc');
  (process.getBuiltinModule('node:vm').runInNewContext('gc') as () => void)();
  v8().setFlagsFromString('--no-expose-gc');
}

/** Called before `size` more bytes are parsed. Throws if the heap is so full that V8 would soon abort the process. */
export function checkMemory(size: number): void {
  // Other runtimes only imitate V8's figures.
  if ((unchecked -= size) > 0 || process.versions.bun || process.versions.deno) return;
  if (isSmall()) return void (unchecked = 16 * UNCHECKED_SIZE);
  if (!isFull((1 + FULL_SHARE) / 2)) return;
  collectGarbage();
  if (!isFull(FULL_SHARE)) return;
  const megabytes = Math.round(limit! / MEGABYTE);
  const remedy = `allow more with NODE_OPTIONS=--max-old-space-size=${2 * megabytes}, or cut the input into smaller files`;
  throw new SeqError('limit-exceeded', `out of memory: the work needs more than ${megabytes} MB; ${remedy}`);
}
