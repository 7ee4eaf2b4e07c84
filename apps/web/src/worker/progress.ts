import type { Progress, Reply } from '../protocol.js';

const INTERVAL_MILLISECONDS = 80;
let last = { label: '', time: 0 };

/** Tells the page of a new stage at once, and of steps within one now and then. */
export function reportProgress(progress: Progress): void {
  const time = performance.now();
  if (progress.label === last.label && time - last.time < INTERVAL_MILLISECONDS) return;
  last = { label: progress.label, time };
  postMessage({ progress } satisfies Reply);
}
