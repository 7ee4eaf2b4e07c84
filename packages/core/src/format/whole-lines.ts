import { ByteQueue } from '../text/byte-queue.js';
import { findByte } from '../text/bytes.js';
import type { Parser } from './parser.js';

/**
 * Makes a parser's `push`, which hands `take` whole lines only; `isLast` marks the last that it has for now.
 * It calls `refuse` on reaching a line that is longer than `limit`, once all the lines before it have been taken.
 */
export function wholeLines(
  limit: number,
  take: (lines: Uint8Array, isLast: boolean) => void,
  refuse: () => never,
): Parser['push'] {
  const unfinished = new ByteQueue();

  function deliver(bytes: Uint8Array, isLast: boolean): void {
    for (let start = 0, end; bytes.length - start > limit; start = end + 1) {
      end = findByte(bytes, 10, start);
      if (end - start <= limit) continue;
      take(bytes.subarray(0, start), false);
      refuse();
    }
    if (bytes.length > 0) take(bytes, isLast);
  }

  return (bytes) => {
    const last = bytes.lastIndexOf(10) + 1;
    let start = 0;
    if (unfinished.length > 0 && last > 0) {
      start = findByte(bytes, 10) + 1;
      unfinished.append(bytes.subarray(0, start));
      deliver(unfinished.view(), start === last);
      unfinished.length = 0;
    }
    deliver(bytes.subarray(start, last), true);
    if (unfinished.length + bytes.length - last > limit) refuse();
    unfinished.append(bytes.subarray(last));
  };
}
