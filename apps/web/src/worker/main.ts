import type { Reply, Request } from '../protocol.js';
import { type Methods, methods } from './methods.js';
import { toProblem } from './problems.js';

async function answer({ id, method, args }: Request): Promise<void> {
  try {
    const run = methods[method as keyof Methods] as (...args: readonly unknown[]) => Promise<unknown>;
    postMessage({ id, result: await run(...args) } satisfies Reply);
  } catch (error) {
    postMessage({ id, problem: toProblem(error) } satisfies Reply);
  }
}

// One at a time, so that a request finds what the one before it has read.
let queue = Promise.resolve();
addEventListener('message', ({ data }: MessageEvent<Request>) => {
  queue = queue.then(() => answer(data));
});
