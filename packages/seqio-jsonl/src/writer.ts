import { type FormatWriter, SeqError, type WriteContext } from '@seq/core';

export function createJsonlWriter<T>(context: WriteContext): FormatWriter<T> {
  return {
    write(item) {
      try {
        context.output(`${JSON.stringify(item)}\n`);
      } catch (cause) {
        if (!(cause instanceof RangeError)) throw cause;
        throw new SeqError('limit-exceeded', 'the item is too large, or too deeply nested, for one line of JSON', { cause });
      }
    },
  };
}
