import { SeqError } from '../error.js';
import { ByteQueue } from '../text/byte-queue.js';
import { limitError } from './limits.js';
import type { ParseContext, Parser } from './parser.js';

const MAX_SPARE_SIZE = 2_000_000;

/** The last file's buffer, if nothing refers to it. Over many small files, fresh memory costs more than parsing. */
let spare: ByteQueue | undefined;

/**
 * Makes a `Parser` for a format that needs its whole file at once. A `SeqError` from `parse` rejects the file's item.
 * `parse` may keep the bytes, unless `keepsBytes` is false, which lets the next file use their memory.
 */
export function wholeParser(
  context: Pick<ParseContext, 'limits' | 'reject'>,
  parse: (bytes: Uint8Array) => void,
  { keepsBytes = true }: { readonly keepsBytes?: boolean } = {},
): Parser {
  const { maxRecordSize } = context.limits;
  const file = spare ?? new ByteQueue();
  spare = undefined;
  file.length = 0;
  return {
    push(bytes) {
      if (file.length + bytes.length > maxRecordSize)
        throw limitError('maxRecordSize', maxRecordSize, 'the size of the file', { offset: maxRecordSize });
      file.append(bytes);
    },
    end() {
      const isSmall = file.length <= MAX_SPARE_SIZE;
      try {
        // A copy also holds nothing of an earlier file, which a view would carry along to a worker.
        parse(keepsBytes && isSmall ? file.view().slice() : file.view());
      } catch (error) {
        if (!(error instanceof SeqError)) throw error;
        context.reject(error);
      } finally {
        if (isSmall) spare = file;
      }
    },
  };
}
