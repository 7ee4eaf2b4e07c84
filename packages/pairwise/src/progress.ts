import { checkSignal } from '@seq/core/toolkit';

/** How far the work has come. The unit is arbitrary, and `total` does not change. */
export interface WorkProgress {
  readonly done: number;
  readonly total: number;
}

/** Ways to follow and to stop long work. */
export interface WorkOptions {
  readonly onProgress?: (progress: WorkProgress) => void;
  /** Stops the work with the code `aborted`. A synchronous function can notice it only if `onProgress` set it off. */
  readonly signal?: AbortSignal;
}

/** Work that pauses often, saying what share of it is done. */
export type Steps<T> = Generator<number, T, void>;

const TOTAL = 1000;
const MILLISECONDS_BETWEEN_TURNS = 50;

/** A function to call with the share that is done. It reports each advance, and throws once the signal is set. */
export function tracker({ onProgress, signal }: WorkOptions): (share: number) => void {
  let last = -1;
  return (share) => {
    const done = Math.floor(share * TOTAL);
    if (done > last) onProgress?.({ done: (last = done), total: TOTAL });
    checkSignal(signal);
  };
}

/** The steps as the part of a larger work that goes from the share `from` to the share `to`. */
export function* portion<T>(steps: Steps<T>, from: number, to: number): Steps<T> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}

export function run<T>(steps: Steps<T>, options: WorkOptions): T {
  const track = tracker(options);
  for (let step = steps.next(); ; step = steps.next()) {
    track(step.done ? 1 : step.value);
    if (step.done) return step.value;
  }
}

/** Gives the event loop a turn now and then, so that a page can draw and a signal can arrive. */
export async function runInTurns<T>(steps: Steps<T>, options: WorkOptions): Promise<T> {
  const track = tracker(options);
  for (let step = steps.next(), since = Date.now(); ; step = steps.next()) {
    track(step.done ? 1 : step.value);
    if (step.done) return step.value;
    if (Date.now() - since < MILLISECONDS_BETWEEN_TURNS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    since = Date.now();
  }
}
