import { SeqError } from '../error.js';
import { encodeText } from '../text/bytes.js';
import type { Batch } from './batch.js';
import { isGzip } from './compression.js';
import { Decoder } from './decoder.js';
import { toBytes } from './input.js';
import type { ParseOptions } from './read-options.js';
import { Sniffer } from './sniffer.js';

/** Reads every item of a file that is already in memory, as text or bytes. For gzip and for streams, use `read`. */
export function parse<T, R = T>(content: string | Uint8Array | ArrayBuffer, options: ParseOptions<T, R>): R[] {
  const { source } = options;
  const bytes = typeof content === 'string' ? encodeText(content) : toBytes(content);
  if (isGzip(bytes, source)) throw new SeqError('unsupported-compression', 'parse() cannot unpack gzip; use read()', { source });
  const sniffer = new Sniffer(options, source);
  const format = sniffer.choose(sniffer.add(bytes).length === 0);
  if (!format) return [];
  const decoder = new Decoder(format, options, sniffer);
  const items: R[] = [];
  const gather = (batches: Iterable<Batch<R>>): void => {
    for (const batch of batches) for (const item of batch.items()) items.push(item);
  };
  gather(decoder.push(bytes));
  gather(decoder.end());
  return items;
}
