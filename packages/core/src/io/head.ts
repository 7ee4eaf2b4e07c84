import { report, SeqError, type WarningOptions } from '../error.js';
import { candidates, detectFormat, type FormatChoice } from '../format/choose.js';
import type { Format, Head } from '../format/format.js';
import { decodeText } from '../text/bytes.js';
import { TextNormalizer } from '../text/normalizer.js';

export const HEAD_SIZE = 32_768;

/** The start of a file, as formats judge it. Its text is decoded on first use, since that is slow for binary data. */
export function headOf(bytes: Uint8Array, complete: boolean): Head {
  let text: string | undefined;
  return {
    bytes,
    complete,
    get text() {
      const normalizer = new TextNormalizer();
      return (text ??= decodeText(normalizer.push(bytes)) + (complete ? decodeText(normalizer.end()) : ''));
    },
  };
}

/** The formats that the caller's choice leaves open, and that can be read. */
export function readableFormats<T>(choice: FormatChoice<T>): Format<T>[] {
  const named = candidates(choice);
  const readable = named.filter((format) => format.createParser);
  if (readable.length === 0) throw new SeqError('unsupported', `${named[0]!.name} can be written but not read`);
  return readable;
}

/** The format to read a file in, or nothing for a file that is empty or blank. */
export function formatToRead<T>(
  head: Head,
  choice: FormatChoice<T> & WarningOptions,
  source: string | undefined,
): Format<T> | undefined {
  const readable = readableFormats(choice);
  const sure = readable.find((format) => format.binary && format.detect?.(head) === 'certain');
  if (sure) return sure;
  if (head.complete && !head.text.trim()) {
    if (head.text) report(new SeqError('missing-data', 'the file holds only white space', { source }), choice);
    return undefined;
  }
  if (!choice.format) return detectFormat(head, readable, source);
  // Formats for sequences and for alignments may share a name.
  return readable.find((format) => readable.length === 1 || format.detect?.(head) !== 'no') ?? readable[0];
}
