import { checkSignal } from '@seq/core/toolkit';
import type { Settings } from './options.js';

/** Waits, unless the signal comes first. */
export async function pause(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  checkSignal(signal);
  await new Promise<void>((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', finish);
      resolve();
    };
    const timer = setTimeout(finish, milliseconds);
    signal?.addEventListener('abort', finish);
  });
  checkSignal(signal);
}

/** When the last request to each server began. NCBI counts by address or key, so all the calls in a program share this. */
const lastStart = /* @__PURE__ */ new Map<string, number>();

/** Waits until another request keeps within 3 a second, or 10 with a key. The spacing has a margin for the network's jitter. */
export async function takeTurn({ endpoint, apiKey, signal }: Settings): Promise<void> {
  const wait = (): number => (lastStart.get(endpoint.origin) ?? -Infinity) + (apiKey ? 110 : 370) - performance.now();
  while (wait() > 0) await pause(Math.ceil(wait()), signal);
  checkSignal(signal);
  lastStart.set(endpoint.origin, performance.now());
}
