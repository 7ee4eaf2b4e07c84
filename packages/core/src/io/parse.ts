import { SeqError } from '../error.js';
import { checkChoice } from '../format/choose.js';
import { encodeText } from '../text/bytes.js';
import { cannotUnpack, compressionOf } from './compression.js';
import { createDecoder } from './decoder.js';
import { formatToRead, HEAD_SIZE, headOf } from './head.js';
import { toBytes } from './input.js';
import type { ParseOptions } from './read-options.js';

/** Reads every item of a file that is already in memory, as text or bytes. For compressed files and for streams, use `read`. */
export function parse<T, R = T>(content: string | Uint8Array | ArrayBuffer, options: ParseOptions<T, R>): R[] {
  checkChoice(options);
  const { source } = options;
  const bytes = typeof content === 'string' ? encodeText(content) : toBytes(content);
  const compression = compressionOf(bytes);
  if (compression === 'zip') throw cannotUnpack(compression, source);
  if (compression) throw new SeqError('unsupported-compression', `parse() cannot unpack ${compression}; use read()`, { source });
  const format = formatToRead(headOf(bytes.subarray(0, HEAD_SIZE), bytes.length <= HEAD_SIZE), options, source);
  if (!format) return [];
  const decode = createDecoder(format, options);
  const items: R[] = [];
  for (const batches of [decode(bytes), decode()])
    for (const batch of batches) for (const item of batch.items()) items.push(item);
  return items;
}
