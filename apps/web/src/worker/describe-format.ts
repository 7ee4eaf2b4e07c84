import type { AnyFormat, FormatEntry } from '../protocol.js';

export function describeFormat({ name, title, kind, suffixes, options, createParser, createWriter }: AnyFormat): FormatEntry {
  return { name, title, kind, suffixes, options, canRead: Boolean(createParser), canWrite: Boolean(createWriter) };
}
