import type { Parser } from '@seq/core';
import { ByteQueue, findByte } from '@seq/core/toolkit';

/** Makes a `push` that hands on whole lines only. `refuse` is called on reaching a line that is longer than `limit`. */
export function wholeLines(limit: number, take: (lines: Uint8Array) => void, refuse: () => never): Parser['push'] {
  const unfinished = new ByteQueue();

  function deliver(bytes: Uint8Array): void {
    for (let start = 0, end; bytes.length - start > limit; start = end + 1) {
      end = findByte(bytes, 10, start);
      if (end - start <= limit) continue;
      take(bytes.subarray(0, start));
      refuse();
    }
    take(bytes);
  }

  return (bytes) => {
    const last = bytes.lastIndexOf(10) + 1;
    let start = 0;
    if (unfinished.length > 0 && last > 0) {
      start = findByte(bytes, 10) + 1;
      unfinished.append(bytes.subarray(0, start));
      deliver(unfinished.view());
      unfinished.length = 0;
    }
    deliver(bytes.subarray(start, last));
    if (unfinished.length + bytes.length - last > limit) refuse();
    unfinished.append(bytes.subarray(last));
  };
}
