import { SeqError } from '../error.js';
import { MAX_STRING_LENGTH } from '../format/limits.js';
import { decodeText } from '../text/bytes.js';
import { Encoder, formatToWrite, type Item, type SerializeOptions } from './encoder.js';

/** Whether a value is a list of items and not one item. */
export function isIterable<T>(items: T | Iterable<T>): items is Iterable<T> {
  return typeof items === 'object' && items !== null && Symbol.iterator in items;
}

/** The bytes of a file that holds one item or many. */
export function serialize<T>(items: NoInfer<Item<T> | Iterable<Item<T>>>, options: SerializeOptions<T>): Uint8Array<ArrayBuffer> {
  const encoder = new Encoder(formatToWrite(options), options);
  for (const item of isIterable<Item<T>>(items) ? items : [items]) encoder.write(item);
  encoder.end();
  return encoder.queue.view().slice();
}

/** The text of a file that holds one item or many. For a binary format, use `serialize`. */
export function stringify<T>(items: NoInfer<Item<T> | Iterable<Item<T>>>, options: SerializeOptions<T>): string {
  const { name, binary } = formatToWrite(options);
  if (binary) throw new SeqError('invalid-argument', `${name} is a binary format; use serialize()`);
  const bytes = serialize(items, options);
  if (bytes.length > MAX_STRING_LENGTH) throw new SeqError('limit-exceeded', 'the text is too long for a string; use write()');
  return decodeText(bytes);
}
