import { INPUT, lazyKernel, SCRATCH } from '@seq/core/kernel';
import { type ByteQueue, isResidueCode } from '@seq/core/toolkit';
import { code } from './generated/copy-run.js';

/** Copies lines, and residues without their line ends, from one chunk to a queue. */
export interface RunCopier {
  /**
   * Copies from `start` up to a line feed if `isLine`, or else residues up to any byte but those and line feeds.
   * Returns where it stopped, which may be the chunk's end.
   */
  copy(start: number, isLine: boolean): number;
  /** After `copy`: the queue's length once flushed, the line feeds passed, and whether a byte was not ASCII (in a line) or not ACGTN. */
  readonly result: Uint32Array;
  /** Moves what was copied to the queue. After this, other kernels may run. */
  flush(): void;
}

const kernel = /* @__PURE__ */ lazyKernel<{ copyRun(at: number, isLine: boolean, state: number): number }>(code);

/** Starts on a chunk that is no longer than a parser is ever given. */
export function runCopier(chunk: Uint8Array, queue: ByteQueue): RunCopier {
  const simd = kernel();
  const memory = simd?.bytes ?? new Uint8Array(chunk.length);
  const state = simd?.words ?? new Uint32Array(3);
  const first = simd ? SCRATCH : 0;
  const result = new Uint32Array(3);
  let end = 0;
  let isLoaded = false;

  function copyPlainly(at: number, isLine: boolean): number {
    let [to = 0, lines = 0] = state;
    let unusual = 0;
    for (let byte; (byte = chunk[at]) !== undefined; at++) {
      if (isLine ? byte !== 10 : isResidueCode(byte)) {
        memory[to++] = byte;
        unusual |= isLine ? byte >> 7 : +!'acgtn'.includes(String.fromCharCode(byte | 32));
      } else if (isLine || byte !== 10) break;
      else lines++;
    }
    state.set([to, lines, unusual]);
    return at;
  }

  return {
    result,
    copy(start, isLine) {
      if (simd && !isLoaded) {
        memory.set(chunk, INPUT);
        memory.set([0, 10], INPUT + chunk.length);
      }
      isLoaded = true;
      state[0] = first + end;
      state[1] = 0;
      const stop = simd ? simd.exports.copyRun(INPUT + start, isLine, 0) - INPUT : copyPlainly(start, isLine);
      // A line that the chunk cuts has taken the zero after it.
      const overrun = stop > chunk.length ? 1 : 0;
      end = state[0]! - first - overrun;
      result[0] = queue.length + end;
      result[1] = state[1]!;
      result[2] = state[2]!;
      return stop - overrun;
    },
    flush() {
      queue.append(memory.subarray(first, first + end));
      end = 0;
      isLoaded = false;
    },
  };
}
