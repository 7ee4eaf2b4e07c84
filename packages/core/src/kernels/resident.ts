import { ByteQueue } from '../text/byte-queue.js';
import { RESIDENT, RESIDENT_COUNT, sharedMemory, WINDOW_SIZE } from './runtime.js';

const tenants: WeakRef<ByteQueue>[] = [];

/**
 * A queue whose bytes kernels can use where they lie, which saves a copy for each. There is room for a few, each until it is
 * collected or outgrows a window. Otherwise this is an ordinary queue.
 */
export function residentQueue(): ByteQueue {
  const memory = sharedMemory();
  let place = 0;
  while (tenants[place]?.deref()) place++;
  if (!memory || place === RESIDENT_COUNT) return new ByteQueue();
  const queue = new ByteQueue(new Uint8Array(memory.buffer, RESIDENT + place * WINDOW_SIZE, WINDOW_SIZE));
  tenants[place] = new WeakRef(queue);
  return queue;
}
