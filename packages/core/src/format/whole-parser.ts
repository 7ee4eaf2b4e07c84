import { SeqError } from '../error.js';
import { ByteQueue } from '../text/byte-queue.js';
import { limitError } from './limits.js';
import type { ParseContext, Parser } from './parser.js';

/** Makes a `Parser` for a format that needs its whole file at once. `parse` may keep the bytes; a `SeqError` from it rejects the file's item. */
export function wholeParser(context: Pick<ParseContext, 'limits' | 'reject'>, parse: (bytes: Uint8Array) => void): Parser {
  const { maxRecordSize } = context.limits;
  const file = new ByteQueue();
  return {
    push(bytes) {
      if (file.length + bytes.length > maxRecordSize)
        throw limitError('maxRecordSize', maxRecordSize, 'the size of the file', { offset: maxRecordSize });
      file.append(bytes);
    },
    end() {
      try {
        parse(file.view());
      } catch (error) {
        if (!(error instanceof SeqError)) throw error;
        context.reject(error);
      }
    },
  };
}
